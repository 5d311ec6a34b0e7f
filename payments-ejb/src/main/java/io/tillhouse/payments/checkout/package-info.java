/**
 * Checkouts, which are sales that the buyer pays on the provider's own page. This package opens a
 * checkout, decides which payment pays it, and closes it.
 */
@NullMarked
package io.tillhouse.payments.checkout;

import org.jspecify.annotations.NullMarked;
