/** The ways to spell and sign an event. A new one is one class. */
@NullMarked
package io.tillhouse.payments.outbox.format;

import org.jspecify.annotations.NullMarked;
