/** Ways to pay that are built on payments: instalment plans, collections and prepaid balances. */
@NullMarked
package io.tillhouse.payments.billing;

import org.jspecify.annotations.NullMarked;
