/** Customers' balances: paid in by deposits, spent by the app, and taken back with the money. */
@NullMarked
package io.tillhouse.payments.billing.deposit;

import org.jspecify.annotations.NullMarked;
