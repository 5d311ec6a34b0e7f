/**
 * Payments that the buyer sends, by bank transfer, mobile money or EFT, following the provider's
 * instructions.
 */
@NullMarked
package io.tillhouse.payments.billing.collection;

import org.jspecify.annotations.NullMarked;
