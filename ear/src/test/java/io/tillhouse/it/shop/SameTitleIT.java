package io.tillhouse.it.shop;

import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** An article that is sent twice is paid for once. */
class SameTitleIT extends ShopStory {
  @Test
  void aBuyersOwnTitleIsCaughtAndAnotherWritersIsNot() {
    app.sellArticlesAt(500);
    enterAs("u1");
    publish("On tides", "A sailor");
    the("h1").hasText("Your article is published");

    publish("on  TIDES", "");
    the("#title").hasAttribute("aria-invalid", "true");
    assertThat(square.capturedAmounts()).containsExactly(usd(500));

    for (String writer : List.of("u2", "u3")) {
      enterAs(writer);
      publish("On tides", "");
      the("h1").hasText("Your article is published");
    }
    String byApp = "{'title':'On tides','author':'a sailor','body':'x','source_id':'%s'}";
    app.underNewKey()
        .post("/articles", byApp, square.cardToken())
        .expectProblem(409, "duplicate_article");
    assertThat(square.capturedAmounts()).hasSize(3);
  }

  private void publish(String title, String author) {
    visit("/shop/write");
    page.locator("#title").fill(title);
    page.locator("#author").fill(author);
    page.locator("#body").fill("The sea comes in twice a day.");
    press("Pay $5.00 and publish");
  }
}
