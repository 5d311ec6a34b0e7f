/**
 * A payment's life: its statuses, the worker that calls the provider for its next step, and the
 * handler through which every provider fact changes it. {@code effects.PaymentEffects} says what
 * each change causes.
 */
@NullMarked
package io.tillhouse.payments.payment;

import org.jspecify.annotations.NullMarked;
