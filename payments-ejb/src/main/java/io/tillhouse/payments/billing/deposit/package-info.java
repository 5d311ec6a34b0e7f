/**
 * Customers' prepaid balances. Deposits raise them, the app spends them, and refunds and lost
 * disputes lower them.
 */
@NullMarked
package io.tillhouse.payments.billing.deposit;

import org.jspecify.annotations.NullMarked;
