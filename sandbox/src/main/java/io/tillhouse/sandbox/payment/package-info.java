/** Square's orders, payments, cards, refunds and disputes. */
@NullMarked
package io.tillhouse.sandbox.payment;

import org.jspecify.annotations.NullMarked;
