/** Books the tax in each order's money, and reports it by rate and period. */
@NullMarked
package io.tillhouse.payments.books.tax;

import org.jspecify.annotations.NullMarked;
