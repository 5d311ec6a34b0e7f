/** The double-entry, append-only ledger, kept per tenant and currency. */
@NullMarked
package io.tillhouse.payments.books.ledger;

import org.jspecify.annotations.NullMarked;
