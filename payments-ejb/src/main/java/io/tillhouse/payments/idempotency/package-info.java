/** Idempotency keys: a repeated request gets the result of the first, and starts nothing. */
@NullMarked
package io.tillhouse.payments.idempotency;

import org.jspecify.annotations.NullMarked;
