package io.tillhouse.it.counter;

import static io.tillhouse.sandbox.api.Operation.RETRIEVE_ORDER;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.ReducedMotion;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.browser.Chromium;
import io.tillhouse.it.harness.RunsAlone;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The counter's page, in Chromium. Nothing here depends on the kind of database. */
@ExtendWith(Chromium.class)
class CounterPageIT extends CafeStory {

  private final List<String> complaints = new ArrayList<>();
  private Page page;

  @BeforeEach
  void openPage(Browser browser) {
    page = browser.newPage(tablet());
    page.onPageError(complaints::add);
    page.onConsoleMessage(message -> complaints.add(message.text()));
  }

  @AfterEach
  void closePage() {
    page.close();
    assertThat(complaints).isEmpty();
  }

  @Test
  void twoCoffeesAndAMuffinRaiseItByTwo(Browser browser) {
    watch(countCoffees());
    the(".total").hasText("$0.00");
    int elements = page.locator("*").count();

    try (Page till = browser.newPage(tablet())) {
      till.navigate(server.sandboxUrl() + "/?merchant=" + square.merchantId());
      photograph(till, "counter-till");
      till.getByText("Ring up these items").click();

      the("body.thanking .total").hasText("$2.00");
    }

    the(".tally").hasText("2 sold");
    the("#goal").hasText("4% of our $50.00 goal");
    the("progress").hasAttribute("value", "4");
    the("body.thanking").hasCount(0);
    the("*").hasCount(elements);
    assertThat(square.orders().get(0).path("line_items").findValuesAsText("name"))
        .containsExactly("Coffee", "Muffin");
    assertThat(square.capturedAmounts()).containsExactly(usd(1000));
    assertThat(square.calls(RETRIEVE_ORDER)).hasSize(1);
  }

  @Test
  void coffeesRungUpByMistakeComeOffWithTheGoalsBanner() {
    Answer counter = countCoffees();
    app.patch("/counters/" + counter.id(), "{'subtract_refunds':true}").expect(200);
    watch(counter);
    square.ringUp(coffees(2));
    JsonNode mistake = square.ringUp(coffees(200));
    the(".total").hasText("$202.00");
    the("#goal").hasText("We reached our goal of $50.00");

    square.refundInDashboard(
        mistake.path("id").asText(), mistake.at("/amount_money/amount").asLong());

    the("#goal").hasText("4% of our $50.00 goal");
    the("progress").hasAttribute("value", "4");
    the(".total").hasText("$2.00");
    the(".tally").hasText("2 sold");
  }

  @Test
  void anAdjustmentShowsAtOnceAndLessIsNotThankedFor() {
    Answer counter = countCoffees();
    String path = "/counters/" + counter.id() + "/adjustments";
    app.post(path, "{'item_count':5,'reason':'Cash'}").expect(201);
    watch(counter);

    app.post(path, "{'item_count':-2,'reason':'Spilt'}").expect(201);

    the("body:not(.thanking) .total").hasText("$3.00");
    the(".tally").hasText("3 sold");
  }

  /**
   * Only the median is checked against the limit, since a busy test machine can stall any one sale.
   */
  @Test
  @RunsAlone
  void aSaleShowsWithinASecond() {
    watch(countCoffees());
    List<Long> millis = new ArrayList<>();

    for (int sold = 1; sold <= 11; sold++) {
      long start = System.nanoTime();
      square.ringUp(coffees(3));
      page.evaluate(
          """
          count => new Promise((shown, late) => {
            const check = () => document.body.dataset.itemCount === count && shown();
            new MutationObserver(check).observe(document.body, {attributes: true});
            setTimeout(late, 20000);
            check();
          })
          """,
          Integer.toString(3 * sold));
      millis.add(Duration.ofNanos(System.nanoTime() - start).toMillis());
    }

    Collections.sort(millis);
    System.out.println("Milliseconds from the till to the page: " + millis);
    assertThat(millis.get(millis.size() / 2)).isLessThan(1000);
    the(".total").hasText("$33.00");
    page.evaluate(
        "document.getAnimations().forEach(each => { each.pause(); each.currentTime = 900; })");
    photograph(page, "counter-tablet");
    page.setViewportSize(375, 667);
    photograph(page, "counter-phone");
  }

  @Test
  void markupStaysTextAndLongTextFitsAPhone() {
    String markup = "<img src=x onerror=alert(1)></script> &amp; #{1+1}";
    Answer counter =
        app.post(
            "/counters",
            "{'name':'%s','message':'%s','amount_per_item':123456789,'currency':'USD'}",
            markup,
            markup);
    page.setViewportSize(320, 568);
    page.emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.REDUCE));
    assertThat(StreamReader.fetch(counter.text("url")).body()).doesNotContain("<img");
    watch(counter);
    the("h1").hasText(markup);
    the("progress").isHidden();

    app.patch(
            "/counters/" + counter.id(),
            "{'message':'<b>One</b>\\n\\ndata: two','goal_amount':100}")
        .expect(200);
    square.ringUp(coffees(2));

    the("body.thanking .total").hasText("$2,469,135.78");
    assertThat(page.evaluate("document.getAnimations().map(each => each.animationName)"))
        .isEqualTo(List.of("thanks"));
    the(".message").hasText("<b>One</b> data: two");
    the("#goal").hasText("We reached our goal of $1.00");
    the("img, b").hasCount(0);
    assertThat(page.evaluate("document.body.scrollWidth")).isEqualTo(320);
    photograph(page, "counter-long");
  }

  @Test
  void aStreamThatFallsSilentIsReplaced() {
    page.clock().install();
    watch(countCoffees());

    page.waitForRequest("**/events", () -> page.clock().runFor(17_000));
    square.ringUp(coffees(1));

    the(".total").hasText("$1.00");
    the(".connection").hasText("Live");
  }

  private void watch(Answer counter) {
    page.navigate(counter.text("url"));
    the(".connection").hasText("Live");
  }

  private LocatorAssertions the(String selector) {
    return on(page, selector);
  }

  private static void photograph(Page shown, String name) {
    shown.screenshot(
        new Page.ScreenshotOptions().setPath(Path.of("target", "screenshots", name + ".png")));
  }
}
