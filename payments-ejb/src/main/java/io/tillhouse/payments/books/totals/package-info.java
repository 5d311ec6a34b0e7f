/** What a tenant has taken each day, kept as running totals so that reading it stays fast. */
@NullMarked
package io.tillhouse.payments.books.totals;

import org.jspecify.annotations.NullMarked;
