/** Makes a repeated request find the work that its first attempt began. */
@NullMarked
package io.tillhouse.payments.idempotency;

import org.jspecify.annotations.NullMarked;
