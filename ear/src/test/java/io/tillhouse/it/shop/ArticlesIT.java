package io.tillhouse.it.shop;

import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.testing.Amount.jpy;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.sandbox.api.Fault;
import io.tillhouse.sandbox.merchant.Switch;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Reading articles, and paying with the card form to publish one. */
class ArticlesIT extends ShopStory {
  private static final String TEXT = "\nThe sea comes in twice a day.\n\n  It leaves as often. 🌊";
  private static final String PAY = "Pay $10.00 and publish";

  @Override
  protected SquareMerchant configure(SquareMerchant merchant) {
    return merchant.turnOn(Switch.TOKENIZE_CHECKS_AMOUNT);
  }

  @BeforeEach
  void sellArticles() {
    app.sellArticlesAt(1000);
  }

  @Test
  void aDeclineKeepsTheTextAndTheNextCardPublishesIt() {
    enterAs("u1");
    follow("Articles");
    the(".empty").containsText("Publishing one costs $10.00.");
    look("articles-empty");
    follow("Write an article");
    write("On tides", "A sailor", TEXT);

    page.getByLabel("Card number").fill("4111");
    press(PAY);
    the("#card-fault").hasText("Please check the card's details.");
    page.getByLabel("Card number").fill("4000 0000 0000 0002");
    press(PAY);
    the("[role=alert]").containsText("The card was declined. Nothing was charged.");
    page.reload();
    assertThatTheFormHolds("On tides", "A sailor", TEXT);
    look("write-declined");
    assertThat(app.list("/articles")).isEmpty();
    page.getByText(PAY).dblclick();

    the("h1").hasText("Your article is published");
    follow("Read it now");
    the("h1").hasText("On tides");
    look("article");
    assertThat(app.only("/articles").text("body")).isEqualTo(TEXT);
    assertThat(square.capturedAmounts()).containsExactly(usd(1000));
    assertThat(square.calls(CREATE_PAYMENT)).hasSize(2);
  }

  @Test
  void aDraftSurvivesUntilItIsPublished() {
    enterAs("u1");
    visit("/shop/write");
    write("On tides", "A sailor", TEXT);
    page.reload();
    assertThatTheFormHolds("On tides", "A sailor", TEXT);
    follow("All articles");
    page.goBack();
    assertThatTheFormHolds("On tides", "A sailor", TEXT);
    square.declineNext(CREATE_PAYMENT);
    press(PAY);
    the("[role=alert]").containsText("declined");
    press(PAY);
    the("h1").hasText("Your article is published");
    String receipt = page.url();

    page.goBack();
    the("h1").hasText("Write an article");
    the("[role=alert]").hasCount(0);
    visit("/shop/write");
    assertThatTheFormHolds("", "", "");

    Answer article = app.only("/articles");
    app.refundAll(article.text("payment_id")).expect(201);
    app.awaitStatus("/articles/" + article.id(), "withdrawn");
    page.navigate(receipt);
    the("main").containsText("has been taken down");
  }

  @Test
  void anErasedWriterIsSignedOutAndTheirArticleStaysWithoutTheirName() {
    enterAs("u1");
    visit("/shop/write");
    write("On tides", "A sailor", TEXT);
    press(PAY);
    the("h1").hasText("Your article is published");

    app.delete("/customers/u1").expect(200);

    visit("/shop/articles");
    the("h1").hasText("You are signed out");
    assertThat(app.only("/articles").text("author")).isEqualTo("Anonymous");
    assertThat(app.only("/articles").text("body")).isEqualTo(TEXT);
    assertThat(app.get("/webhooks/events").body())
        .contains("article.published")
        .doesNotContain("A sailor");
    assertThat(audit()).isEmpty();
  }

  @Test
  void whatIsRefusedIsSaidAtItsFieldAndNothingTypedIsLost() {
    String byApp = "{'title':'On tides','author':'A sailor','body':'x','source_id':'%s'}";
    app.underNewKey().post("/articles", byApp, square.cardToken()).expect(201);
    enterAs("u1");
    visit("/shop/write");

    assertThat(refusalOf("A\0B", TEXT)).contains("with no NUL character.", "It leaves as often.");
    assertThat(refusalOf("t".repeat(501), TEXT))
        .contains("This must be at most 500 characters.", "t".repeat(501));
    assertThat(refusalOf("\u00a0", TEXT)).contains("This must not be blank.");
    assertThat(refusalOf("Long", "x".repeat(250_001)))
        .contains("This must be at most 250,000 characters.", "x".repeat(250_001));

    write("on TIDES", "a sailor", TEXT);
    page.getByLabel("Postal code").press("Enter");
    the("#title-fault")
        .hasText("You, or an author of this name, already have an article with this title.");
    the("#title").hasAttribute("aria-invalid", "true");
    assertThatTheFormHolds("on TIDES", "a sailor", TEXT);
    look("write-duplicate");

    write("On waves", "", TEXT);
    app.sellArticlesAt(1200);
    press(PAY);
    the("[role=alert]").containsText("The price has changed to $12.00");
    assertThatTheFormHolds("On waves", "", TEXT);

    page.context().clearCookies();
    press("Pay $12.00 and publish");
    the("h1").hasText("You are signed out");
    the("#unsent").hasValue("On waves\n\n" + TEXT);
    look("signed-out-with-text");
    assertThat(square.calls(CREATE_PAYMENT)).hasSize(1);
  }

  @Test
  void aFormThatIsSentAgainPublishesOnce() {
    enterAs("u1");
    visit("/shop/write");
    Form form = formWith(Map.of("title", "On tides", "body", TEXT, "token", square.cardToken()));

    assertThat(form.sendAndSeeWhereItLeads()).isEqualTo(form.sendAndSeeWhereItLeads());

    assertThat(refusalOf("On waves", "Another text."))
        .contains("had been sent before", "Another text.");
    assertThat(square.capturedAmounts()).containsExactly(usd(1000));
  }

  @Test
  void aDeclineThatComesLateStillBringsTheTextBackToItsWriterAlone() {
    enterAs("u1");
    visit("/shop/write");
    write("On tides", "A sailor", TEXT);
    page.getByLabel("CVV").fill("911");
    square.failUntilCleared(CREATE_PAYMENT, Fault.Kind.BAD_GATEWAY);

    press(PAY);
    the("h1").hasText("Confirming your payment");
    square.clearFaults();

    the("[role=alert]").containsText("The security code is wrong.");
    assertThatTheFormHolds("On tides", "A sailor", TEXT);
    assertThat(square.capturedAmounts()).isEmpty();
    String draft = page.url();
    enterAs("u2");
    assertThat(page.navigate(draft).status()).isEqualTo(404);
    assertThat(visit("/shop/article?id=" + app.only("/articles?status=failed").id()))
        .isEqualTo(404);
  }

  @Test
  void yenAndMarkupGoThroughTheFormAsTheyAre() {
    SquareMerchant tokyo = configure(App.newMerchant(server, "JPY"));
    App seller = App.sellingThrough(server, tokyo);
    seller.patch("/settings", "{'article_price':{'amount':1000,'currency':'JPY'}}").expect(200);
    enterAs("u1", seller);
    look("courses-empty");
    visit("/shop/write");
    write(MARKUP, MARKUP, MARKUP);
    tokyo.declineNext(CREATE_PAYMENT);

    press("Pay ¥1,000 and publish");
    the("[role=alert]").containsText("declined");
    assertThatTheFormHolds(MARKUP, MARKUP, MARKUP);
    press("Pay ¥1,000 and publish");

    the(".facts").containsText(MARKUP);
    follow("Articles");
    follow(MARKUP);
    the("h1").hasText(MARKUP);
    the(".byline").containsText(MARKUP);
    the(".text").hasText(MARKUP);
    assertThat(tokyo.capturedAmounts()).containsExactly(jpy(1000));
  }

  @Test
  void theListIsPagedNewestFirst() {
    for (int i = 1; i <= 11; i++) {
      app.publish("Tide " + i, "cnon:card-nonce-ok").expect(201);
    }
    enterAs("u1");
    follow("Articles");

    the(".rows li").hasCount(10);
    the(".rows li:first-child h2").hasText("Tide 11");
    look("articles");
    follow("Older");
    the(".rows h2").hasText(new String[] {"Tide 1"});
    assertThat(visit("/shop/articles?before=%00")).isEqualTo(200);
  }

  private void write(String title, String author, String text) {
    page.getByLabel("Title").fill(title);
    page.getByLabel("Author").fill(author);
    page.getByLabel("Text").fill(text);
  }

  private void assertThatTheFormHolds(String title, String author, String text) {
    the("#title").hasValue(title);
    the("#author").hasValue(author);
    the("#body").hasValue(text);
  }

  private String refusalOf(String title, String text) {
    var response =
        formWith(Map.of("title", title, "body", text, "token", "cnon:card-nonce-ok")).send();
    assertThat(response.statusCode()).isEqualTo(422);
    assertThat(response.body()).doesNotContain("cnon:");
    return response.body();
  }
}
