package io.tillhouse.payments.money.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Each seed makes an order in a currency with no, two or three decimals. */
class PricingPropertiesTest {
  private static final List<String> PERCENTS = List.of("0", "5", "8", "8.875", "10", "21", "100");

  private record Sample(
      List<ListedItem> items, Discount discount, TaxRounding rounding, PricedOrder order) {}

  @Property(seed = "19", tries = 3000)
  void theLinesAddUpAndNothingIsNegative(@ForAll long seed) {
    Sample sample = sample(new Random(seed));
    PricedOrder order = sample.order();

    assertThat(sum(order.lines(), PricedLine::total)).isEqualTo(order.total());
    assertThat(sum(order.lines(), PricedLine::discount)).isEqualTo(order.discount());
    assertThat(sum(order.lines(), PricedLine::tax))
        .isEqualTo(order.tax())
        .isEqualTo(sum(order.taxes(), TaxTotal::tax));
    assertThat(order.total())
        .isEqualTo(
            order.subtotal()
                - order.discount()
                + sum(order.taxes(), rate -> rate.inclusive() ? 0 : rate.tax()));
    for (PricedLine line : order.lines()) {
      boolean covered = sample.discount() != null && sample.discount().covers(line.productId());
      assertThat(line.discount()).isBetween(0L, covered ? line.unitAmount() * line.quantity() : 0);
      assertThat(line.tax()).isBetween(0L, line.total());
    }
  }

  @Property(seed = "19", tries = 3000)
  void eachRateIsItsExactTaxRoundedOnce(@ForAll long seed) {
    Sample sample = sample(new Random(seed));

    for (TaxTotal rate : sample.order().taxes()) {
      long base =
          sum(
              sample.order().lines(),
              line ->
                  rate.taxRateId().equals(line.taxRateId())
                      ? line.unitAmount() * line.quantity() - line.discount()
                      : 0);
      long perMillion = new BigDecimal(rate.percent()).movePointRight(4).longValueExact();
      long divisor = 1_000_000 + (rate.inclusive() ? perMillion : 0);
      long bias =
          switch (sample.rounding()) {
            case DOWN -> 0;
            case HALF_UP -> divisor / 2;
            case UP -> divisor - 1;
          };
      assertThat(rate.tax()).isEqualTo((base * perMillion + bias) / divisor);
    }
  }

  @Property(seed = "19", tries = 3000)
  void refundingEveryUnitReturnsEachLinesTotalAndTax(@ForAll long seed) {
    Random dice = new Random(seed);
    PricedOrder order = sample(dice).order();

    List<RefundedLine> refunded = refundAll(order, dice, false);

    for (PricedLine line : order.lines()) {
      List<RefundedLine> own =
          refunded.stream().filter(some -> some.id().equals(line.id())).toList();
      assertThat(sum(own, RefundedLine::amount)).isEqualTo(line.total());
      assertThat(sum(own, RefundedLine::tax)).isEqualTo(line.tax());
    }
  }

  @Property(seed = "19", tries = 3000)
  void anySeriesOfRefundsReturnsWhatWasPaidAndLeavesNoTax(@ForAll long seed) {
    Random dice = new Random(seed);
    PricedOrder order = sample(dice).order();

    assertThat(sum(refundAll(order, dice, true), RefundedLine::quantity))
        .isEqualTo(sum(order.lines(), PricedLine::quantity));
  }

  /** Refunds units at random until none is left, and checks the balance after each refund. */
  private static List<RefundedLine> refundAll(PricedOrder order, Random dice, boolean withAmounts) {
    List<RefundedLine> refunded = new ArrayList<>();
    long kept = order.total();
    OrderBalance balance = new OrderBalance(order, refunded, kept);
    assertThat(balance.taxes()).isEqualTo(order.taxes());
    List<PricedLine> left = new ArrayList<>(order.lines());
    while (!left.isEmpty()) {
      PricedLine line = left.get(dice.nextInt(left.size()));
      long taxBefore = sum(balance.taxes(), TaxTotal::tax);
      if (withAmounts && dice.nextInt(3) == 0) {
        kept -= dice.nextLong(kept / 3 + 1);
      } else {
        refunded.add(balance.refundOf(line, 1 + dice.nextInt(balance.unitsOf(line))));
        RefundedLine last = refunded.get(refunded.size() - 1);
        assertThat(last.tax()).isBetween(0L, last.amount());
        kept -= last.amount();
        taxBefore -= last.tax();
      }
      OrderBalance now = new OrderBalance(order, refunded, kept);
      assertThat(kept)
          .isEqualTo(sum(order.lines(), each -> now.refundOf(each, now.unitsOf(each)).amount()));
      assertThat(now.taxes()).allMatch(rate -> rate.net() >= 0 && rate.tax() >= 0);
      assertThat(sum(now.taxes(), rate -> rate.net() + rate.tax())).isLessThanOrEqualTo(kept);
      if (!withAmounts) {
        assertThat(sum(now.taxes(), TaxTotal::tax)).isEqualTo(taxBefore);
      }
      left.removeIf(each -> now.unitsOf(each) == 0);
      balance = now;
    }
    assertThat(kept).isZero();
    assertThat(balance.taxes()).allMatch(rate -> rate.net() == 0 && rate.tax() == 0);
    return refunded;
  }

  private static Sample sample(Random dice) {
    String currency = List.of("JPY", "USD", "KWD").get(dice.nextInt(3));
    long major = (long) Math.pow(10, Currency.getInstance(currency).getDefaultFractionDigits());
    long dearest = List.of(3L, 50 * major, 500_000 * major).get(dice.nextInt(3));
    List<Rate> rates = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      rates.add(
          new Rate(
              "r" + i,
              "Tax",
              Percent.of(PERCENTS.get(dice.nextInt(PERCENTS.size()))),
              dice.nextBoolean()));
    }
    rates.add(null);
    List<ListedItem> items =
        IntStream.rangeClosed(0, dice.nextInt(6))
            .mapToObj(
                i ->
                    new ListedItem(
                        "p" + i,
                        "P",
                        1 + dice.nextInt(9),
                        1 + dice.nextLong(dearest),
                        rates.get(dice.nextInt(4))))
            .toList();
    Set<String> products = dice.nextBoolean() ? Set.of() : Set.of("p0", "p2");
    Discount discount =
        switch (dice.nextInt(3)) {
          case 0 -> null;
          case 1 ->
              new Discount(
                  "X",
                  Percent.of(PERCENTS.get(1 + dice.nextInt(PERCENTS.size() - 1))),
                  0,
                  products);
          default -> new Discount("X", null, 1 + dice.nextLong(dearest * 5), products);
        };
    TaxRounding rounding = TaxRounding.values()[dice.nextInt(3)];
    return new Sample(
        items, discount, rounding, Pricing.price(items, currency, discount, rounding));
  }

  private static <T> long sum(List<T> rows, ToLongFunction<T> amount) {
    return rows.stream().mapToLong(amount).sum();
  }
}
