package io.tillhouse.it.counter;

import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Story;
import io.tillhouse.sandbox.testing.Item;

/** A story about a café that gives a dollar for each coffee. */
abstract class CafeStory extends Story {
  static final Item MUFFIN = Item.of(1, "Muffin");

  static Item coffees(int count) {
    return Item.of(count, "Coffee");
  }

  Answer countCoffees() {
    return app.post(
            "/counters",
            """
            {'name':'Coffee for a cause','item_names':['Coffee'],'amount_per_item':100,'currency':'USD',
             'message':'For every coffee that we sell, we give a dollar to the food bank.','goal_amount':5000}
            """)
        .expect(201);
  }

  Answer countEverything(App of) {
    return of.post("/counters", "{'name':'All','amount_per_item':10,'currency':'USD'}").expect(201);
  }

  Answer now(Answer counter) {
    return app.get("/counters/" + counter.id()).expect(200);
  }

  /**
   * Returns the item count after Square has sent all its webhooks and Tillhouse has processed them.
   */
  long settledCount(Answer counter) {
    awaitQuiet();
    awaitCounted(app);
    return now(counter).number("item_count");
  }

  void awaitCounted(App of) {
    awaitInbox(of);
    eventually(
        () ->
            assertThat(
                    server.sql(
                        "select id from paid_order where tenant_id = ? and due_at is not null",
                        of.tenantId()))
                .isEmpty());
  }

  static Browser.NewPageOptions tablet() {
    return new Browser.NewPageOptions().setViewportSize(1024, 768);
  }

  static LocatorAssertions on(Page page, String selector) {
    return PlaywrightAssertions.assertThat(page.locator(selector));
  }
}
