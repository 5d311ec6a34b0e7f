/** Paystack, over its HTTP API. It has no holds, no customer profiles and no idempotency keys. */
@NullMarked
package io.tillhouse.payments.provider.paystack;

import org.jspecify.annotations.NullMarked;
