package io.tillhouse.pages.counter;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.catalog.counter.Counter;
import io.tillhouse.catalog.counter.CounterView;
import io.tillhouse.payments.money.HomeCountry;
import io.tillhouse.payments.money.Money;
import java.text.NumberFormat;
import java.util.Locale;

/**
 * Everything that the public sees of a counter, as text for the page. The first rendering and the
 * event stream both use this record, so the script does no formatting.
 *
 * @param message empty if the counter has no message
 * @param goal empty if the counter has no goal
 * @param percent progress towards the goal, rounded down so that it is 100 only once the goal is
 *     reached
 */
public record CounterDisplay(
    String name,
    String message,
    String total,
    long itemCount,
    String tally,
    String pledge,
    String goal,
    int percent,
    boolean closed) {

  static CounterDisplay of(CounterView counter) {
    Money total = new Money(counter.totalAmount(), counter.currency());
    boolean closed = counter.status() == Counter.Status.CLOSED;
    Long goal = counter.goalAmount();
    int percent = counter.percentOfGoal();
    return new CounterDisplay(
        counter.name(),
        requireNonNullElse(counter.message(), ""),
        local(total),
        counter.itemCount(),
        tally(counter.itemCount()),
        closed
            ? "Final total. Thank you all!"
            : local(total.withAmount(counter.amountPerItem())) + " for each one",
        goal == null ? "" : progress(percent, total.withAmount(goal)),
        percent,
        closed);
  }

  /** The counter stands in the shop, so an Australian dollar is "$" and not "A$". */
  private static String local(Money money) {
    return money.display(
        HomeCountry.of(money.currency())
            .map(country -> new Locale.Builder().setLanguage("en").setRegion(country).build())
            .orElse(Locale.US));
  }

  private static String tally(long items) {
    return NumberFormat.getIntegerInstance(Locale.US).format(items) + " sold";
  }

  private static String progress(int percent, Money goal) {
    return percent == 100
        ? "We reached our goal of " + local(goal)
        : percent + "% of our " + local(goal) + " goal";
  }
}
