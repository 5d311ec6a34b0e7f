package io.tillhouse.payments.provider;

import java.math.BigDecimal;

/**
 * One line of an order at the provider.
 *
 * @param name empty for an amount that was keyed in without an item
 * @param measured whether the quantity is a measure, such as a weight or a volume, rather than a
 *     count of items
 */
public record LineItem(String name, BigDecimal quantity, boolean measured) {}
