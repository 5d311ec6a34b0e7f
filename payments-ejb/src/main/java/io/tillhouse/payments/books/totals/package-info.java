/** What a seller has taken, day by day, at a cost that does not grow with their payments. */
@NullMarked
package io.tillhouse.payments.books.totals;

import org.jspecify.annotations.NullMarked;
