package io.tillhouse.payments.money.pricing;

import io.tillhouse.payments.money.Money;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Prices an order. The discount comes off the listed prices, and the tax is worked out on the rest,
 * once for each rate. Both are then shared among the lines, so the lines add up to the total.
 */
public final class Pricing {
  private Pricing() {}

  /** The order of one unit that has neither a discount nor tax. */
  public static PricedOrder ofOne(String productId, String title, Money price) {
    var item = new ListedItem(productId, title, 1, price.amount(), null);
    return price(List.of(item), price.currency(), null, TaxRounding.HALF_UP);
  }

  public static PricedOrder price(
      List<ListedItem> items, String currency, @Nullable Discount discount, TaxRounding rounding) {
    long[] discounts = discountsOf(items, discount);
    long[] taxes = new long[items.size()];
    List<TaxTotal> byRate = new ArrayList<>();
    for (Rate rate :
        items.stream().flatMap(item -> Stream.ofNullable(item.rate())).distinct().toList()) {
      long[] taxed = new long[items.size()];
      Arrays.setAll(
          taxed, i -> rate.equals(items.get(i).rate()) ? items.get(i).amount() - discounts[i] : 0);
      long base = LongStream.of(taxed).sum();
      long tax = rate.taxOn(base, rounding);
      long[] shares = Shares.of(tax, taxed);
      Arrays.setAll(taxes, i -> taxes[i] + shares[i]);
      long net = rate.inclusive() ? base - tax : base;
      byRate.add(
          new TaxTotal(rate.id(), rate.name(), rate.percent().text(), rate.inclusive(), net, tax));
    }
    List<PricedLine> lines =
        IntStream.range(0, items.size())
            .mapToObj(i -> line(i + 1, items.get(i), discounts[i], taxes[i]))
            .toList();
    return new PricedOrder(
        null,
        lines,
        items.stream().mapToLong(ListedItem::amount).sum(),
        LongStream.of(discounts).sum(),
        LongStream.of(taxes).sum(),
        lines.stream().mapToLong(PricedLine::total).sum(),
        currency,
        discount == null ? null : discount.code(),
        List.copyOf(byRate));
  }

  private static long[] discountsOf(List<ListedItem> items, @Nullable Discount discount) {
    if (discount == null) {
      return new long[items.size()];
    }
    long[] covered =
        items.stream()
            .mapToLong(item -> discount.covers(item.productId()) ? item.amount() : 0)
            .toArray();
    return Shares.of(discount.off(LongStream.of(covered).sum()), covered);
  }

  private static PricedLine line(int number, ListedItem item, long discount, long tax) {
    Rate rate = item.rate();
    long added = rate == null || rate.inclusive() ? 0 : tax;
    return new PricedLine(
        "line_" + number,
        item.productId(),
        item.title(),
        item.quantity(),
        item.unitAmount(),
        discount,
        tax,
        item.amount() - discount + added,
        rate == null ? null : rate.id());
  }
}
