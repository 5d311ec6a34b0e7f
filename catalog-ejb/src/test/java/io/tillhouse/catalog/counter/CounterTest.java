package io.tillhouse.catalog.counter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.provider.LineItem;
import io.tillhouse.payments.store.TenantId;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Each test starts from a counter that pledges a dollar for each coffee. */
class CounterTest {
  private static final CounterChange NULLS = new CounterChange(null, null, null, null, null, null);

  private final Counter counter =
      new Counter(
          new TenantId("t"),
          new NewCounter("For a cause", List.of("Coffee"), 100L, "usd", "Thank you", 50_000L, null),
          new BusinessClock());

  @Test
  void eachMatchingItemAddsThePledge() {
    assertThat(counter.count(List.of(line("Coffee", 2), line("Tea", 5), line("Coffee", 1))))
        .isEqualTo(3);
    counter.count(List.of(line("Coffee", 4)));

    assertThat(view().itemCount()).isEqualTo(7);
    assertThat(view().totalAmount()).isEqualTo(700);
  }

  @Test
  void aNewPledgeLeavesWhatWasCountedAsItWas() {
    counter.count(List.of(line("Coffee", 3)));

    counter.change(
        new CounterChange(null, null, 250L, null, null, null), "amount_per_item"::equals);
    counter.count(List.of(line("Coffee", 2)));

    assertThat(view().totalAmount()).isEqualTo(800);
  }

  @Test
  void aChangeKeepsWhatItDoesNotName() {
    CounterView before = view();

    counter.change(NULLS, field -> false);

    assertThat(view()).isEqualTo(before);
  }

  @Test
  void nullClearsTheItemNamesTheMessageAndTheGoal() {
    counter.change(NULLS, Set.of("item_names", "message", "goal_amount")::contains);

    assertThat(view().itemNames()).isEmpty();
    assertThat(view().message()).isNull();
    assertThat(view().goalAmount()).isNull();
  }

  @Test
  void itIsClosedOnceAndForGood() {
    Instant closing = Instant.parse("2026-02-01T09:00:00Z");

    counter.close(closing);
    counter.close(closing.plusSeconds(60));

    assertThat(view().closedAt()).isEqualTo(closing);
    counter.change(NULLS, field -> false);
    assertThatThrownBy(() -> counter.change(NULLS, "message"::equals))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("closed");
  }

  @Test
  void itsTagFollowsEditsAndNotSales() {
    String before = view().etag();

    counter.count(List.of(line("Coffee", 3)));
    counter.adjust(-1);
    assertThat(view().etag()).isEqualTo(before);

    counter.change(new CounterChange(null, null, null, null, null, true), field -> false);
    assertThat(view().etag()).isNotEqualTo(before);
  }

  @Test
  void anAdjustmentMovesTheTotalByThePledgeAndNeverBelowZero() {
    assertThat(counter.adjust(3)).isEqualTo(new Counter.Move(3, 300));
    counter.change(new CounterChange(null, null, 250L, null, null, null), field -> false);

    assertThatThrownBy(() -> counter.adjust(-4)).hasMessageContaining("more than the 3");
    assertThat(counter.adjust(-2)).isEqualTo(new Counter.Move(-2, -300));
    assertThat(counter.takeOff(5, 100)).isEqualTo(new Counter.Move(-1, 0));
  }

  @Test
  void theLastItemTakesWhatIsLeft() {
    counter.adjust(2);

    assertThat(counter.takeOff(2, 10)).isEqualTo(new Counter.Move(-2, -200));
  }

  @Test
  void anAdjustmentCannotOverflowTheTotal() {
    counter.change(
        new CounterChange(null, null, Money.MAX_AMOUNT, null, null, null), field -> false);

    assertThatThrownBy(() -> counter.adjust(2)).hasMessageContaining("too large");
  }

  private CounterView view() {
    return counter.view(URI.create("https://pay.example.com"));
  }

  private static LineItem line(String name, long quantity) {
    return new LineItem(name, BigDecimal.valueOf(quantity), false);
  }
}
