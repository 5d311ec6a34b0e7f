package io.tillhouse.payments.billing.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.problem.Refusal;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class InstallmentTermsPropertiesTest {
  @Property(seed = "6")
  void anyPriceSplitsExactlyOrIsRefused(
      @ForAll @LongRange(min = 1, max = Money.MAX_AMOUNT) long amount,
      @ForAll @IntRange(max = 99) int percentDown,
      @ForAll @IntRange(min = 1, max = InstallmentTerms.MAX_INSTALLMENTS) int installments,
      @ForAll boolean yen) {
    Money price = new Money(amount, yen ? "JPY" : "USD");
    InstallmentTerms terms =
        new InstallmentTerms(amount * percentDown / 100, installments, Interval.MONTH);
    if (amount - terms.depositAmount() < installments) {
      assertThatThrownBy(() -> terms.requireFit(price)).isInstanceOf(Refusal.class);
      return;
    }
    terms.requireFit(price);

    List<Long> parts = terms.partsOf(price);

    assertThat(parts).hasSize(installments).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(parts.get(installments - 1)).isPositive().isGreaterThanOrEqualTo(parts.get(0) - 1);
    assertThat(terms.depositAmount() + parts.stream().mapToLong(Long::longValue).sum())
        .isEqualTo(amount);
  }

  @Property(seed = "6")
  void aMonthlyDateKeepsItsDayAndHourWhereTheMonthHasThem(
      @ForAll @IntRange(max = 3000) int day, @ForAll @IntRange(min = 1, max = 48) int months) {
    ZonedDateTime start =
        ZonedDateTime.of(2026, 1, 1, 23, 30, 0, 0, ZoneId.of("Europe/Paris")).plusDays(day);

    ZonedDateTime due = Interval.MONTH.after(start, months).atZone(start.getZone());

    assertThat(due.getDayOfMonth())
        .isEqualTo(Math.min(start.getDayOfMonth(), due.toLocalDate().lengthOfMonth()));
    assertThat(due.toLocalTime()).isEqualTo(start.toLocalTime());
    assertThat(due.getYear() * 12 + due.getMonthValue())
        .isEqualTo(start.getYear() * 12 + start.getMonthValue() + months);
  }
}
