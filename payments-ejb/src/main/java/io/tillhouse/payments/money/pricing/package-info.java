/**
 * The arithmetic of an order: its discount, its tax, and what a refund takes from each line.
 * Everything here is a pure function.
 */
@NullMarked
package io.tillhouse.payments.money.pricing;

import org.jspecify.annotations.NullMarked;
