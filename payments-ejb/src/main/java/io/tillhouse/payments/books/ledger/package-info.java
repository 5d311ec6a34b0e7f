/** The books: double-entry, append-only, for each tenant and currency. */
@NullMarked
package io.tillhouse.payments.books.ledger;

import org.jspecify.annotations.NullMarked;
