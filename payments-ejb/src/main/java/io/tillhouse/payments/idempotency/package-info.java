/** Idempotency keys. A repeated request gets the first request's result, and starts no new work. */
@NullMarked
package io.tillhouse.payments.idempotency;

import org.jspecify.annotations.NullMarked;
