package io.tillhouse.payments.fulfilment;

import io.tillhouse.payments.money.Money;
import org.jspecify.annotations.Nullable;

/** A price, and the goods if it is Tillhouse that hands them over. */
public record Offer(String name, Money price, @Nullable Goods goods) {}
