/** The log of what happened, written in the transaction in which it happened. */
@NullMarked
package io.tillhouse.payments.platform.event;

import org.jspecify.annotations.NullMarked;
