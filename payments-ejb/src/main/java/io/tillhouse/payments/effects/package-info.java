/**
 * What follows from a change to a payment, a refund, a dispute or a checkout: events, goods, plans
 * and the books, in order. This package is the highest, so that it can call all the others
 * directly.
 */
@NullMarked
package io.tillhouse.payments.effects;

import org.jspecify.annotations.NullMarked;
