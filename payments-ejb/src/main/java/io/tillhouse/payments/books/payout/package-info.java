/**
 * The provider's payouts to the seller's bank, and what each does to the ledger. The API and the
 * tables call a payout a transfer.
 */
@NullMarked
package io.tillhouse.payments.books.payout;

import org.jspecify.annotations.NullMarked;
