package io.tillhouse.payments.provider.paystack;

import static io.tillhouse.payments.provider.selftest.Check.describe;
import static io.tillhouse.payments.provider.selftest.Check.given;
import static io.tillhouse.payments.provider.selftest.Check.refusalOf;
import static io.tillhouse.payments.provider.selftest.Check.require;
import static io.tillhouse.payments.provider.selftest.Check.requireState;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.CollectionCalls;
import io.tillhouse.payments.provider.CollectionRequest;
import io.tillhouse.payments.provider.Corridor;
import io.tillhouse.payments.provider.Credentials;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.PaymentFact.State;
import io.tillhouse.payments.provider.Processor;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.ProviderRefusal.Objection;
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
import io.tillhouse.payments.provider.selftest.TestKeys;
import io.tillhouse.payments.provider.selftest.WebhookChecks;
import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Paystack's part of the self-test. A sale gets its card on Paystack's page, which the self-test
 * cannot fill in. So the self-test first pays with one of Paystack's published test cards through
 * {@code /charge}, a call that no sale makes.
 */
@ApplicationScoped
class PaystackChecks implements ProviderChecks {
  private record TestCard(String number, String cvv) {}

  private static final TestCard APPROVED = new TestCard("4084084084084081", "408");
  private static final TestCard DECLINED = new TestCard("4084080000005408", "001");

  /** The numbers that Paystack publishes for mobile money in test mode, by currency. */
  private static final Map<String, String> TEST_PHONES =
      Map.of("GHS", "0551234987", "KES", "+254710000000");

  @Inject Paystack paystack;
  @Inject Settings settings;

  @Override
  public Processor provider() {
    return paystack;
  }

  @Override
  public List<Check> checks() {
    return List.of(
        AccountChecks.SCOPES,
        ChargeChecks.CHARGE,
        ChargeChecks.SAME_KEY,
        ChargeChecks.decline(account -> payWith(DECLINED, newBuyer(), account)),
        ChargeChecks.SMALLEST_AMOUNT,
        ChargeChecks.FEE,
        ChargeChecks.CLOCK,
        HoldChecks.CAPTURE,
        HoldChecks.VOID,
        RefundChecks.PARTIAL_REFUND,
        RefundChecks.REFUND_COMPLETES,
        RefundChecks.LOST_REPLY,
        RefundChecks.REFUND_LIMIT,
        CardChecks.SAVED_CARD,
        CardChecks.REMOVED_CARD,
        new Check(
            "card_of_another_buyer",
            "Another buyer's card",
            "A saved card is refused with any e-mail address but its owner's.",
            "A customer who knows an authorization code could buy with someone else's card.",
            PaystackChecks::cardOfAnotherBuyer),
        LinkChecks.link(this::totalOf),
        LinkChecks.LOST_REPLY,
        new Check(
            "collection",
            "A collection",
            "A bank transfer, mobile money prompt or EFT is unknown before it is opened. Afterwards it has instructions for the buyer, or is paid.",
            "Buyers could not be told how to pay, or a collection whose reply was lost would never end.",
            PaystackChecks::collection),
        ListChecks.LISTING,
        ListChecks.PAGING,
        ListChecks.LOST_REPLY,
        ListChecks.UNKNOWN_PAYMENT,
        WebhookChecks.PAYMENT,
        WebhookChecks.REFUND);
  }

  /** Paystack has one host, and only the key says which mode a call is in. */
  @Override
  public boolean areForTesting(Credentials credentials) {
    String key = credentials.accessToken();
    return !credentials.live() && key != null && key.matches("[sr]k_test_.*");
  }

  @Override
  public boolean isStandIn() {
    return settings
        .paystackUrl()
        .filter(url -> !Paystack.API.getHost().equalsIgnoreCase(url.getHost()))
        .isPresent();
  }

  /** The highest minimum is 50 naira. */
  @Override
  public long price() {
    return 30_000;
  }

  @Override
  public Source goodCard(TestAccount account) {
    return given("a saved card", () -> newSavedCard(account));
  }

  /** Each card gets a buyer of its own, so that removing one card cannot affect another. */
  @Override
  public Source newSavedCard(TestAccount account) {
    String email = newBuyer();
    PaymentFact paid = payWith(APPROVED, email, account);
    require(
        paid.state() == State.COMPLETED, "Paystack's test card was not charged. " + describe(paid));
    return account.saveCard(new Source(paid.id(), null, email));
  }

  @Override
  public Gateway connectWithPagesOfOne(Credentials credentials) {
    return new PaystackGateway(paystack.api(credentials).inPagesOf(1));
  }

  @Override
  public void removeCardSavedBy(TestAccount account, ChargeRequest request, PaymentFact paid) {
    if (!paystack.hasIssued(request.source().token())) {
      new PaystackTransactions(paystack.api(account.credentials()))
          .fetch(paid.id())
          .flatMap(PaystackTransaction::authorizationCode)
          .ifPresent(account.gateway()::disableCard);
    }
  }

  @Override
  public String whatStays() {
    return "the transactions, refunds, customers, unpaid pages and collections, which Paystack cannot delete";
  }

  /** The outcome is read as a sale reads it after a lost reply. */
  private PaymentFact payWith(TestCard card, String email, TestAccount account) {
    ChargeRequest request =
        account.newCharge(new Source(card.number(), null, email), account.price());
    ObjectNode body =
        PaystackTransactions.terms(email, request.amount(), PaystackReferences.of(request.key()));
    int nextYear = request.madeAt().atZone(ZoneOffset.UTC).getYear() + 1;
    body.putObject("card")
        .put("number", card.number())
        .put("cvv", card.cvv())
        .put("expiry_month", "12")
        .put("expiry_year", Integer.toString(nextYear));
    try {
      return account.send(request, () -> post(body, request, account));
    } catch (ProviderRefusal refusal) {
      if (refusal.endsAllAccess()) {
        throw refusal;
      }
      throw new CheckSkipped(
          "It needs Paystack to take a test card through its API. " + refusal.reason());
    }
  }

  /** Throws a refusal only if Paystack has made nothing, since the cleanup then forgets it. */
  private PaymentFact post(ObjectNode body, ChargeRequest request, TestAccount account) {
    Optional<ProviderRefusal> refusal =
        refusalOf(() -> paystack.api(account.credentials()).post("/charge", body));
    Optional<PaymentFact> made;
    try {
      made = account.gateway().findPayment(request);
    } catch (ProviderRefusal unread) {
      throw new OutcomeUnknown(unread.reason());
    }
    return made.orElseThrow(
        () -> refusal.isPresent() ? refusal.get() : PaystackApi.incomplete("a test card"));
  }

  private Optional<Money> totalOf(TestAccount account, Gateway.Link link) {
    return new PaystackTransactions(paystack.api(account.credentials()))
        .verify(link.orderId())
        .flatMap(PaystackTransaction::amounts)
        .map(PaystackAmounts::asked);
  }

  private static String cardOfAnotherBuyer(TestAccount account) {
    ChargeRequest owners = account.newCharge();
    account.prepare(owners);
    return CardChecks.requireRefused(
        account, new Source(owners.source().token(), null, newBuyer()));
  }

  private static String collection(TestAccount account) {
    CollectionRequest request = newCollection(account);
    CollectionCalls calls = account.gateway().collections().orElseThrow();
    require(calls.check(request).isEmpty(), "Paystack showed it before it was opened.");
    CollectionCalls.Progress opened;
    try {
      opened = account.open(request);
    } catch (ProviderRefusal refusal) {
      if (refusal.objection() == Objection.RAIL) {
        throw new CheckSkipped(
            "The business does not take this way of paying. " + refusal.reason());
      }
      throw refusal;
    }
    require(calls.check(request).isPresent(), "Paystack does not show it after opening it.");
    if (opened.payment() != null) {
      return describe(requireState(opened.payment(), State.COMPLETED, request.amount()));
    }
    require(opened.instructions() != null, "It has no instructions that Tillhouse can read.");
    return "It waits for the buyer, with instructions for the rail "
        + Json.name(request.rail())
        + ".";
  }

  private static CollectionRequest newCollection(TestAccount account) {
    Money price = account.price();
    Corridor corridor =
        PaystackCollections.CORRIDORS.stream()
            .filter(each -> each.currency().equals(price.currency()))
            .findFirst()
            .orElseThrow(
                () -> new CheckSkipped("There are no collections in " + price.currency() + "."));
    return new CollectionRequest(
        TestKeys.next(),
        price,
        corridor.rail(),
        newBuyer(),
        TEST_PHONES.get(price.currency()),
        corridor.networks().stream().findFirst().orElse(null),
        account.environment().now().plus(corridor.lifetime()));
  }

  private static String newBuyer() {
    return TestAccount.emailOf(TestKeys.next());
  }
}
