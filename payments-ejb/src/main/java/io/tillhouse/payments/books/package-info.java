/** Accounting: the ledger, the sales totals and the providers' payouts. */
@NullMarked
package io.tillhouse.payments.books;

import org.jspecify.annotations.NullMarked;
