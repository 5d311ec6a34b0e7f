/** The HTTP call to a receiver, and the guard on where it may go. */
@NullMarked
package io.tillhouse.payments.outbox.wire;

import org.jspecify.annotations.NullMarked;
