package io.tillhouse.payments.fulfilment;

import io.tillhouse.payments.money.Money;
import org.jspecify.annotations.Nullable;

/** What a buyer is asked to pay for. The goods are null unless Tillhouse hands them over. */
public record Offer(String name, Money price, @Nullable Goods goods) {}
