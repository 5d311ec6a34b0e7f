package io.tillhouse.payments.money.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.tillhouse.payments.Fixtures;
import io.tillhouse.payments.problem.Errors;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PricingTest {
  private static final Rate ADDED_10 = rate("10", false);
  private static final Rate INCLUDED_10 = rate("10", true);

  @ParameterizedTest
  @CsvSource({"DOWN, 31", "HALF_UP, 32", "UP, 32"})
  void taxIsRoundedOnceForARateAndNotForEachLine(TaxRounding rounding, long tax) {
    PricedOrder order =
        Pricing.price(
            List.of(
                item("a", 1, 105, ADDED_10),
                item("b", 1, 105, ADDED_10),
                item("c", 1, 105, ADDED_10)),
            "JPY",
            null,
            rounding);

    assertThat(order.tax()).isEqualTo(tax);
    assertThat(order.total()).isEqualTo(315 + tax);
    assertThat(order.lines()).map(PricedLine::tax).containsExactly(11L, tax - 21, 10L);
  }

  @Test
  void includedTaxLeavesTheTotalAloneAndEachRateHasItsOwn() {
    PricedOrder order =
        Pricing.price(
            List.of(
                item("a", 1, 1100, INCLUDED_10),
                item("b", 3, 333, rate("8", true)),
                item("c", 1, 50, null)),
            "JPY",
            null,
            TaxRounding.DOWN);

    assertThat(order.total()).isEqualTo(2149);
    assertThat(order.taxes())
        .map(TaxTotal::net, TaxTotal::tax)
        .containsExactly(tuple(1000L, 100L), tuple(925L, 74L));
  }

  @Test
  void theDiscountComesOffTheListedPriceBeforeTheTax() {
    PricedOrder order =
        Pricing.price(
            List.of(item("a", 1, 1100, INCLUDED_10), item("b", 2, 4900, rate("8.875", false))),
            "USD",
            new Discount("X", Percent.of("10"), 0, Set.of()),
            TaxRounding.HALF_UP);

    assertThat(order.lines())
        .map(PricedLine::discount, PricedLine::tax, PricedLine::total)
        .containsExactly(tuple(110L, 90L, 990L), tuple(980L, 783L, 9603L));
    assertThat(List.of(order.subtotal(), order.discount(), order.tax(), order.total()))
        .containsExactly(10_900L, 1090L, 873L, 10_593L);
  }

  @Test
  void anAmountIsSharedByLargestRemainder() {
    PricedOrder order =
        Pricing.price(
            List.of(item("a", 1, 100, null), item("b", 1, 200, null), item("c", 1, 400, null)),
            "USD",
            new Discount("X", null, 100, Set.of()),
            TaxRounding.HALF_UP);

    assertThat(order.lines()).map(PricedLine::discount).containsExactly(14L, 29L, 57L);
  }

  @Test
  void anAmountTakesNoMoreThanItsOwnProductsCost() {
    PricedOrder order =
        Pricing.price(
            List.of(item("a", 1, 300, ADDED_10), item("b", 1, 200, null)),
            "USD",
            new Discount("X", null, 1000, Set.of("a")),
            TaxRounding.UP);

    assertThat(order.lines()).map(PricedLine::total).containsExactly(0L, 200L);
  }

  @Test
  void aLineGivesUpItsShareOfAnEarlierRefundOfAnAmount() {
    PricedOrder order =
        Pricing.price(
            List.of(item("a", 1, 600, ADDED_10), item("b", 2, 200, ADDED_10)),
            "USD",
            null,
            TaxRounding.HALF_UP);

    OrderBalance balance = new OrderBalance(order, List.of(), 1100 - 110);

    assertThat(balance.refundOf(order.lines().get(0), 1))
        .isEqualTo(new RefundedLine("line_1", "a", 1, 594, 54));
    assertThat(balance.refundOf(order.lines().get(1), 1))
        .isEqualTo(new RefundedLine("line_2", "b", 1, 198, 18));
    assertThat(balance.taxes()).map(TaxTotal::net, TaxTotal::tax).containsExactly(tuple(900L, 90L));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-1", "100.1", "8,5", "8.12345", "1e1", "NaN", "10%", "true"})
  void aPercentageIsNeverGuessed(String text) {
    Fixtures.assertRefused(Errors.INVALID_FIELD, () -> Percent.parse("percent", text));
  }

  @Test
  void aPercentageMayBeANumberOrText() {
    assertThat(
            Stream.of("100.00", 100, new BigDecimal("1E+2"))
                .map(given -> Percent.parse("percent", given).text()))
        .containsOnly("100");
  }

  private static Rate rate(String percent, boolean inclusive) {
    return new Rate(percent + inclusive, "Tax", Percent.of(percent), inclusive);
  }

  private static ListedItem item(String id, int quantity, long price, Rate rate) {
    return new ListedItem(id, id, quantity, price, rate);
  }
}
