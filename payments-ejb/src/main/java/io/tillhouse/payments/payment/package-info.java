/**
 * A payment's life cycle: its statuses, the worker that calls the provider for each next step, and
 * the handler that applies what the provider reports. {@code effects.PaymentEffects} lists what
 * each change causes.
 */
@NullMarked
package io.tillhouse.payments.payment;

import org.jspecify.annotations.NullMarked;
