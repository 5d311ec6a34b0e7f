/** What needs a person: money that does not fit, and work that will not finish. */
@NullMarked
package io.tillhouse.payments.platform.attention;

import org.jspecify.annotations.NullMarked;
