package io.tillhouse.it.shop;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import io.tillhouse.sandbox.testing.SquareMerchant;
import org.junit.jupiter.api.Test;

/** The card form and the wallets, for a seller whose buyers must pass 3-D Secure. */
class ThreeDSecureIT extends ShopStory {
  private static final String ASKS = "4310 0000 0020 1019";
  private static final String FAILS = "4811 1100 0000 0008";
  private static final String BUY = "/shop/buy?course=tides";
  private static final String PUBLISH = "Pay $5.00 and publish";

  @Override
  protected SquareMerchant configure(SquareMerchant merchant) {
    return merchant.requireVerification();
  }

  @Test
  void aChallengeThatIsClosedOrFailedChargesNothingAndCanBeTriedAgain() {
    app.sellArticlesAt(500);
    enterAs("u1");
    visit("/shop/write");
    page.locator("#title").fill("On tides");
    page.locator("#body").fill("The sea comes in twice a day.");

    page.getByLabel("Card number").fill(FAILS);
    press(PUBLISH);
    assertThatTheFormSays("failed");
    page.getByLabel("Card number").fill(ASKS);
    press(PUBLISH);
    the("dialog").containsText("USD 5.00");
    the("dialog input").isFocused();
    look("challenge");
    page.keyboard().press("Escape");
    assertThatTheFormSays("closed");
    the("#card-submit").isFocused();
    press(PUBLISH);
    answer("000000");
    assertThatTheFormSays("failed");
    assertThat(square.calls(CREATE_PAYMENT)).isEmpty();

    press(PUBLISH);
    answer("123456");
    the("h1").hasText("Your article is published");
    assertThat(square.capturedAmounts()).containsExactly(usd(500));
  }

  @Test
  void aSavedCardIsVerifiedWhenItIsSavedAndWhenItPays() {
    enterAs("u1");
    visit("/shop/cards");
    page.getByLabel("Card number").fill(ASKS);
    press("Save card");
    answer("123456");
    the("main").containsText("Visa ending in 1019");

    openBuyPage();
    press("Pay $49.00 with Visa ending in 1019");
    page.locator("dialog").getByText("Close").click();
    assertThatTheFormSays("closed");
    press("Pay $49.00 with Visa ending in 1019");
    answer("123456");

    assertThatTheCourseIsPaidOnce();
    assertThat(app.only("/payments").text("payment_method_id"))
        .isEqualTo(app.only("/customers/u1/payment-methods").id());
    assertThat(square.payments().get(0).at("/card_details/entry_method").asText())
        .isEqualTo("ON_FILE");
  }

  @Test
  void enterPaysWithTheNewCardAndSavesItIfAsked() {
    String token = square.verifiedCardTokenToStore();
    app.post("/customers/u1/payment-methods", "{'source_id':'%s'}", token).expect(201);
    enterAs("u1");
    openBuyPage();

    page.getByLabel("Card number").fill("4800 0000 0000 0004");
    page.locator("#save-card").check();
    page.locator("#save-card").press("Enter");

    assertThatTheCourseIsPaidOnce();
    assertThat(square.payments().get(0).at("/card_details/card/last_4").asText()).isEqualTo("0004");
    eventually(
        () ->
            assertThat(app.each("/customers/u1/payment-methods", "last4"))
                .containsExactlyInAnyOrder("1111", "0004"));
  }

  @Test
  void googlePayIsVerifiedAndNeverSaved() {
    enterAs("u1");
    openBuyPage();
    page.locator("#save-card").check();

    press("Buy with Google Pay");
    the("#apple-pay").isHidden();
    look("google-pay");
    page.locator("dialog select").selectOption(ASKS.replace(" ", ""));
    press("Approve");
    answer("123456");

    assertThatTheCourseIsPaidOnce();
    assertThat(square.calls(CREATE_PAYMENT).get(0).at("/request/verification_token").asText())
        .startsWith("verf:");
    assertThat(app.only("/payments").text("payment_method_id")).isNull();
  }

  @Test
  void applePayIsOfferedWhereItIsSupportedAndCanBeLeft() {
    square.supportApplePay();
    enterAs("u1");
    openBuyPage();

    page.locator("#apple-pay").click();
    page.locator("dialog").getByText("Close").click();
    the("#apple-pay").hasAttribute("aria-busy", "false");
    the("#card-fault").isEmpty();
    page.locator("#apple-pay").click();
    press("Approve");

    assertThatTheCourseIsPaidOnce();
  }

  @Test
  void anotherButtonOfTheFormLeadsToTheProvidersPageWithNoToken() {
    enterAs("u1");
    openBuyPage();
    page.getByLabel("Card number").fill(FAILS);

    page.locator("button[name=way]").first().click();

    page.waitForURL(url -> url.startsWith(server.sandboxUrl() + "/pay/"));
    assertThat(app.only("/checkouts").text("status")).isEqualTo("open");
    assertThat(square.calls(CREATE_PAYMENT)).isEmpty();
  }

  private void openBuyPage() {
    visit(BUY);
    the("#card-submit").isEnabled();
  }

  private void answer(String code) {
    Locator field = page.getByLabel("Verification code");
    field.fill(code);
    field.press("Enter");
  }

  private void assertThatTheFormSays(String text) {
    the("#card-fault").hasText(page.locator("#card-fields").getAttribute("data-text-" + text));
  }

  private void assertThatTheCourseIsPaidOnce() {
    page.waitForURL(url -> !url.contains("/shop/buy"));
    app.awaitOwns("u1", "tides");
    assertThat(square.capturedAmounts()).containsExactly(usd(4900));
    assertThat(square.calls(CREATE_PAYMENT)).hasSize(1);
  }
}
