package io.tillhouse.it.shop;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.testing.Amount.ngn;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.tillhouse.it.app.App;
import io.tillhouse.it.harness.RunsAlone;
import io.tillhouse.sandbox.testing.Amount;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The shop of a seller whose only provider is Paystack. */
class SendingMoneyIT extends ShopStory {
  private static final Map<String, String> BY_TRANSFER = Map.of("way", "NG BANK");

  private PaystackBusiness paystack;

  @BeforeEach
  void sellThroughPaystackAlone() {
    app = App.newTenant(server, "test");
    paystack = app.connectPaystack("NGN", "GHS", "ZAR");
  }

  @Test
  void aBuyerWhoPaysTheFeeIsToldToTransferItToo() {
    paystack.passFeesToBuyer();
    offer("NGN");

    formWith(BY_TRANSFER).sendAndSeeWhereItLeads();
    visit("/shop/courses");
    follow("How to pay");

    the("h1").hasText("Transfer NGN5,177.67");
  }

  @Test
  void aBuyerWhoseAddressPaystackRefusesIsToldSo() {
    app.addCourse("tides", 500_000, "NGN");
    page.navigate(
        app.post("/shop-links", "{'customer':{'id':'ada','email':'ada@example'}}").text("url"));
    visit("/shop/buy?course=tides");

    press("Continue to the checkout");
    the("main").containsText("does not accept your e-mail address");

    visit(formWith(BY_TRANSFER).sendAndSeeWhereItLeads());
    the("main").containsText("does not accept your e-mail address");
  }

  @Test
  @RunsAlone
  void aBuyerLetsOneTransferExpireAndPaysTheNext() {
    offer("NGN");
    look("buy-bank");
    Form transfer = formWith(BY_TRANSFER);
    String address = transfer.sendAndSeeWhereItLeads();
    assertThat(transfer.sendAndSeeWhereItLeads()).isEqualTo(address);
    visit("/shop/courses");
    look("courses-awaited");
    follow("How to pay");
    the("h1").hasText("Transfer NGN5,000.00");
    the("#account")
        .hasText(app.only("/collections").json().at("/instructions/account_number").asText());
    look("collection-bank");

    paystack.advanceClock(Duration.ofMinutes(31));
    app.advanceClock("PT31M");
    app.awaitStatus("/collections/" + app.only("/collections").id(), "expired");
    visit(address);
    the("h1").hasText("The time to pay ran out");
    look("collection-expired");
    follow("Try again");
    press("Pay by bank transfer");
    follow("All purchases");
    the(".rows .tag").hasText(new String[] {"Awaiting payment", "Not paid"});
    page.locator(".rows li:first-child").getByText("Details").click();
    paystack.pay(page.locator("#reference").innerText());
    app.awaitOwns("u1", "tides");
    page.reload();

    the("h1").hasText("The moon");
    assertThat(paystack.payments()).hasSize(2);
    assertThat(paystack.capturedAmounts()).containsExactly(ngn(500_000));
    paystack.payLate(paystack.payments().get(0).path("reference").asText());
    app.awaitAttention("late_payment");
    visit(address);
    the("h1").hasText("This payment is with the seller");
    enterAs("u2");
    assertThat(visit(address)).isEqualTo(404);
  }

  @Test
  void aBuyerWhoPaysThePageAfterStartingATransferReadsAtOnce() {
    offer("NGN");
    String checkout = app.checkOut("tides", "u1").text("url");
    press("Pay by bank transfer");
    String transfer = page.url();
    paystack.holdWebhooks();
    paystack.pay(checkout);

    visit("/shop/confirming?course=tides");

    the("h1").hasText("The moon");
    page.navigate(transfer);
    the("h1").hasText("This payment is no longer needed");
    the("main").not().containsText("Try again");
  }

  @Test
  void aTransferOfTheWrongAmountIsExplained() {
    offer("NGN");
    press("Pay by bank transfer");
    String reference = page.locator("#reference").innerText();
    paystack.pay(reference, 400_000);
    app.awaitStatus("/collections/" + app.only("/collections").id(), "failed");

    follow("All purchases");
    follow("Details");

    the("main").containsText("The amount that was sent is not the price");
    the("#reference").hasText(reference);
    assertThat(paystack.capturedAmounts()).isEmpty();
  }

  @Test
  void aTransferIsCopiedAndCanceledAndTheBuyerPaysAnotherWayWithNoCardKept() {
    offer("NGN");
    press("Pay by bank transfer");
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    press("Copy: Account");
    the("[data-copy=account]").hasText("Copied");
    assertThat(page.evaluate("navigator.clipboard.readText()"))
        .isEqualTo(page.locator("#account").innerText());

    press("Cancel this payment");
    the("h1").hasText("This payment is canceled");
    follow("Try again");
    press("Continue to the checkout");
    press("Pay NGN5,000.00");

    the("h1").hasText("The moon");
    awaitInbox(app);
    assertThat(app.list("/customers/u1/payment-methods")).isEmpty();
    assertThat(paystack.capturedAmounts()).containsExactly(ngn(500_000));
  }

  @Test
  @RunsAlone
  void aDeclinedPromptIsTriedAgainWithACode() {
    offer("GHS");
    page.getByLabel("Phone number").fill("12");
    page.getByLabel("MTN").check();
    press("Pay by mobile money");
    the("#phone-fault").containsText("9 to 15 digits");
    look("buy-momo");
    page.getByLabel("Phone number").fill("055 123 4987");
    press("Pay by mobile money");
    the("h1").hasText("Approve it on your phone");
    look("collection-prompt");

    paystack.decline(paystack.payments().get(0).path("reference").asText());
    app.advanceClock("PT10S");
    the("h1").hasText("This payment did not go through");
    look("collection-failed");
    follow("Try again");
    page.getByLabel("Phone number").fill("0201234567");
    page.getByLabel("Telecel").check();
    press("Pay by mobile money");
    page.getByLabel("Code").fill("000000");
    press("Send the code");
    the("#otp-fault").containsText("The code is wrong");
    look("collection-code");
    page.getByLabel("Code").fill("123456");
    press("Send the code");

    the("h1").hasText("The moon");
    assertThat(paystack.capturedAmounts()).containsExactly(new Amount(500_000, "GHS"));
  }

  @Test
  void anEftIsPaidOnTheProvidersPage() {
    offer("ZAR");
    press("Pay by instant EFT");
    the("h1").hasText("Pay from your bank");
    look("collection-eft");

    try (Page bank = page.waitForPopup(() -> follow("Open the payment page"))) {
      bank.locator("button:has-text('Pay ')").click();
      app.awaitOwns("u1", "tides");
    }
    page.reload();

    the("h1").hasText("The moon");
    assertThat(paystack.capturedAmounts()).containsExactly(new Amount(500_000, "ZAR"));
  }

  @Test
  void theCardFromACheckoutPaysForTheNextCourse() {
    app.addCourse("knots", 200_000, "NGN");
    offer("NGN");
    page.getByLabel("Save my card").check();
    press("Continue to the checkout");
    press("Pay NGN5,000.00");
    the("h1").hasText("The moon");
    eventually(() -> assertThat(app.list("/customers/u1/payment-methods")).hasSize(1));
    visit("/shop/cards");
    the(".rows h2").containsText("ending in");
    the("form.card").containsText("tick the box to save it here");
    the("script").hasCount(0);
    look("cards-from-checkout");
    app.post(
            "/customers/u1/payment-methods",
            "{'source_id':'%s'}",
            paystack.authorizationFor("u1@example.com"))
        .expect(201);

    visit("/shop/buy?course=knots");
    the("button[name=card]:text-is('Pay NGN2,000.00 with Card')").isVisible();
    press("Pay NGN2,000.00 with Visa");

    the("h1").hasText("Thank you for your purchase");
    assertThat(paystack.capturedAmounts()).containsExactly(ngn(500_000), ngn(200_000));
  }

  private void offer(String currency) {
    app.addCourse("tides", 500_000, currency);
    enterAs("u1");
    page.locator("[data-course=tides] .button").click();
    the(".lines dt").hasText("Reading tides");
  }
}
