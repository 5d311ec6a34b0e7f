package io.tillhouse.payments.provider.square;

import static io.tillhouse.payments.provider.selftest.Check.given;
import static io.tillhouse.payments.provider.selftest.Check.require;
import static io.tillhouse.payments.provider.selftest.Check.requireState;
import static java.util.Objects.requireNonNull;

import com.squareup.square.core.Environment;
import com.squareup.square.types.DeleteCustomersRequest;
import io.tillhouse.payments.provider.CardFact;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.Credentials;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.PaymentFact.State;
import io.tillhouse.payments.provider.Processor;
import io.tillhouse.payments.provider.Source;
import io.tillhouse.payments.provider.selftest.AccountChecks;
import io.tillhouse.payments.provider.selftest.CardChecks;
import io.tillhouse.payments.provider.selftest.ChargeChecks;
import io.tillhouse.payments.provider.selftest.Check;
import io.tillhouse.payments.provider.selftest.CheckSkipped;
import io.tillhouse.payments.provider.selftest.HoldChecks;
import io.tillhouse.payments.provider.selftest.LinkChecks;
import io.tillhouse.payments.provider.selftest.ListChecks;
import io.tillhouse.payments.provider.selftest.ProviderChecks;
import io.tillhouse.payments.provider.selftest.RefundChecks;
import io.tillhouse.payments.provider.selftest.TestAccount;
import io.tillhouse.payments.provider.selftest.WebhookChecks;
import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Square's part of the self-test. */
@ApplicationScoped
class SquareChecks implements ProviderChecks {
  /** Square's published test tokens, which can be used any number of times. */
  private static final String GOOD_CARD = "cnon:card-nonce-ok";

  static final Source DECLINED_CARD = new Source("cnon:card-nonce-declined", null, null);

  private static final List<String> SCOPES =
      List.of(
          "MERCHANT_PROFILE_READ",
          "PAYMENTS_READ",
          "PAYMENTS_WRITE",
          "ORDERS_READ",
          "ORDERS_WRITE",
          "CUSTOMERS_READ",
          "CUSTOMERS_WRITE",
          "DISPUTES_READ",
          "PAYOUTS_READ");

  @Inject Square square;
  @Inject Settings settings;

  @Override
  public Processor provider() {
    return square;
  }

  @Override
  public List<Check> checks() {
    return List.of(
        AccountChecks.SCOPES,
        new Check(
            "token",
            "The token's scopes",
            "The token has every scope that Tillhouse needs, and belongs to the saved application.",
            "Some kinds of sale would be refused, or the card form's tokens could not be charged.",
            this::token),
        ChargeChecks.CHARGE,
        ChargeChecks.SAME_KEY,
        SquareKeyChecks.SAME_KEY_AT_ONCE,
        SquareKeyChecks.KEY_WITH_OTHER_REQUEST,
        SquareKeyChecks.REFUSED_EMAIL,
        ChargeChecks.decline(
            account -> account.send(account.newCharge(DECLINED_CARD, account.price()))),
        SquareKeyChecks.DECLINE_AGAIN,
        ChargeChecks.SMALLEST_AMOUNT,
        ChargeChecks.FEE,
        ChargeChecks.CLOCK,
        HoldChecks.CAPTURE,
        HoldChecks.VOID,
        HoldChecks.PARTIAL_CAPTURE,
        HoldChecks.CAPTURE_AGAIN,
        HoldChecks.VOID_AGAIN,
        HoldChecks.CAPTURE_AFTER_VOID,
        HoldChecks.VOID_BY_KEY,
        HoldChecks.VOID_BY_KEY_AFTER_CHARGE,
        RefundChecks.PARTIAL_REFUND,
        RefundChecks.REFUND_COMPLETES,
        RefundChecks.LOST_REPLY,
        RefundChecks.REFUND_LIMIT,
        CardChecks.SAVED_CARD,
        new Check(
            "card_from_payment",
            "A card saved from a payment",
            "A card can be saved from a completed payment and from a hold, and then charged.",
            "A buyer who asks to save the card that they pay with would not have it saved, and their payment plan could not go on.",
            SquareChecks::cardFromPayment),
        new Check(
            "same_card_twice",
            "A card saved twice",
            "Both copies have one fingerprint and an expiry. The buyer can pay with the second once the first is removed.",
            "A buyer who enters a card again would see it twice, or could no longer be charged on it.",
            SquareChecks::sameCardTwice),
        CardChecks.REMOVED_CARD,
        LinkChecks.link((account, link) -> orderOf(account, link).money("/total_money")),
        LinkChecks.LOST_REPLY,
        new Check(
            "deleted_link",
            "A deleted link",
            "Deleting a link cancels its order, which can still be read. Deleting it again does no harm.",
            "A buyer could pay a checkout that has ended, or the checkout could never close.",
            this::deletedLink),
        ListChecks.LISTING,
        ListChecks.CHANGED_PAYMENTS,
        ListChecks.PAGING,
        ListChecks.LOST_REPLY,
        ListChecks.UNKNOWN_PAYMENT,
        new Check(
            "catalog",
            "The catalog",
            "The account's items can be listed, each with an id and a readable price.",
            "Square's catalog could not be imported. Sales do not depend on it.",
            SquareChecks::catalog),
        WebhookChecks.PAYMENT,
        WebhookChecks.REFUND);
  }

  /** A setting can send sandbox credentials to Square's production host. */
  @Override
  public boolean areForTesting(Credentials credentials) {
    return !credentials.live() && !isSentTo(Environment.PRODUCTION);
  }

  @Override
  public boolean isStandIn() {
    return settings.squareUrl().isPresent() && !isSentTo(Environment.SANDBOX);
  }

  /** Some amounts from 2222 up make Square's sandbox flag or dispute the payment. */
  @Override
  public long price() {
    return 600;
  }

  @Override
  public Source goodCard(TestAccount account) {
    return new Source(GOOD_CARD, null, null);
  }

  @Override
  public Source newSavedCard(TestAccount account) {
    return account.saveCard(new Source(GOOD_CARD, null, account.createCustomer()));
  }

  @Override
  public Gateway connectWithPagesOfOne(Credentials credentials) {
    return new SquareGateway(
        square.api(credentials).inPagesOf(1), requireNonNull(credentials.locationId()));
  }

  @Override
  public void deleteCustomer(Credentials credentials, String customerId) {
    DeleteCustomersRequest request =
        DeleteCustomersRequest.builder().customerId(customerId).build();
    square.api(credentials).remove("DeleteCustomer", sdk -> sdk.customers().delete(request));
  }

  @Override
  public String whatStays() {
    return "the payments, refunds and orders, which Square cannot delete";
  }

  private String token(TestAccount account) {
    SquareJson status =
        square
            .api(account.credentials())
            .send("RetrieveTokenStatus", sdk -> sdk.oAuth().retrieveTokenStatus())
            .requireSuccess();
    require(
        status.id("/client_id").stream()
            .allMatch(id -> id.equals(account.credentials().applicationId())),
        "The token belongs to another application than the saved one.");
    List<String> granted =
        status.list("/scopes").stream().flatMap(scope -> scope.text("").stream()).toList();
    if (granted.isEmpty()) {
      throw new CheckSkipped("Square lists no scopes for this token.");
    }
    List<String> lacking = SCOPES.stream().filter(scope -> !granted.contains(scope)).toList();
    require(lacking.isEmpty(), "The token lacks " + String.join(", ", lacking) + ".");
    return status
        .time("/expires_at")
        .map(end -> "It has them. It expires at " + end + ", and Tillhouse does not renew it.")
        .orElse("It has them, and does not expire.");
  }

  private static String catalog(TestAccount account) {
    AtomicInteger variations = new AtomicInteger();
    account.gateway().catalog().orElseThrow().eachItem(item -> variations.incrementAndGet());
    return "The catalog was listed. Variations in it: " + variations + ".";
  }

  private static String cardFromPayment(TestAccount account) {
    String customer = given("a customer", account::createCustomer);
    for (ChargeRequest request : List.of(account.newCharge(), account.newHold())) {
      Source card = account.saveCard(new Source(account.prepare(request).id(), null, customer));
      requireState(
          account.send(account.newCharge(card, account.price())), State.COMPLETED, account.price());
    }
    return "Both cards were saved and charged.";
  }

  private static String sameCardTwice(TestAccount account) {
    String customer = given("a customer", account::createCustomer);
    Source token = new Source(GOOD_CARD, null, customer);
    CardFact first = given("a saved card", () -> account.saveAndDescribeCard(token));
    CardFact second = account.saveAndDescribeCard(token);
    require(
        second.fingerprint() != null && second.fingerprint().equals(first.fingerprint()),
        "The copies do not share a fingerprint.");
    require(second.expiry() != null, "The card has no expiry.");
    if (!first.id().equals(second.id())) {
      account.gateway().disableCard(first.id());
    }
    ChargeRequest request = account.newChargeByBuyer(new Source(second.id(), null, customer));
    requireState(account.send(request), State.COMPLETED, account.price());
    return "The copies share a fingerprint, and the second was charged.";
  }

  private String deletedLink(TestAccount account) {
    Gateway.Link link = given("a link", () -> account.createLink(account.newLink()));
    account.gateway().deleteLink(link.id());
    SquareJson order = orderOf(account, link);
    String saw =
        "Order %s is %s.".formatted(link.orderId(), order.id("/state").orElse("in no state"));
    require(order.is("/state", "CANCELED"), saw);
    LinkChecks.requireUnpaid(account, link);
    account.gateway().deleteLink(link.id());
    return saw;
  }

  private SquareJson orderOf(TestAccount account, Gateway.Link link) {
    SquareApi api = square.api(account.credentials());
    return new SquareLinks(api, new SquarePayments(api)).orderOfLink(link.orderId());
  }

  private boolean isSentTo(Environment side) {
    String host = URI.create(side.getUrl()).getHost();
    return settings.squareUrl().filter(url -> host.equalsIgnoreCase(url.getHost())).isPresent();
  }
}
