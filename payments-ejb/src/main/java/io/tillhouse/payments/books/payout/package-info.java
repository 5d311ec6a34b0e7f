/** The provider's payouts to the seller's bank, and what each does to the books. */
@NullMarked
package io.tillhouse.payments.books.payout;

import org.jspecify.annotations.NullMarked;
