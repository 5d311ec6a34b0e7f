/** The languages in which buyers are addressed: their messages, money and dates. */
@NullMarked
package io.tillhouse.payments.platform.language;

import org.jspecify.annotations.NullMarked;
