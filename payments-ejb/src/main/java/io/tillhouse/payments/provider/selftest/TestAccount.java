package io.tillhouse.payments.provider.selftest;

import com.google.common.base.Suppliers;
import com.google.common.collect.Comparators;
import io.tillhouse.payments.money.CurrencyCode;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.CardFact;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.CollectionCalls;
import io.tillhouse.payments.provider.CollectionRequest;
import io.tillhouse.payments.provider.Credentials;
import io.tillhouse.payments.provider.CustomerRequest;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.LinkRequest;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.RefundRequest;
import io.tillhouse.payments.provider.Source;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The account that the checks work on. Whatever makes something at the provider goes through this
 * class and not straight to the gateway, so that the cleanup knows of it.
 */
public final class TestAccount {
  /** How far Tillhouse looks back in a list, to allow for the provider's clock. */
  static final Duration CLOCK_MARGIN = Duration.ofMinutes(10);

  /** Square says that a webhook usually comes within a minute, which is three default timeouts. */
  private static final int TIMEOUTS_TO_WAIT = 3;

  private static final Duration FIRST_PAUSE = Duration.ofMillis(200);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(2);
  private static final String NOTE = "Tillhouse self-test";

  private final ProviderChecks provider;
  private final Credentials credentials;
  private final Gateway gateway;
  private final CheckEnvironment environment;
  private final LeftoverLog log;
  private final Optional<Gateway.Merchant> saved;
  private final Supplier<Gateway.Merchant> merchant;
  private final Supplier<Source> goodCard;
  private final Set<String> secrets = new HashSet<>();

  /**
   * Makes no call.
   *
   * @param saved the merchant that the account was saved with, if its provider names one
   */
  public TestAccount(
      ProviderChecks provider,
      Credentials credentials,
      Optional<Gateway.Merchant> saved,
      CheckEnvironment environment) {
    this.provider = provider;
    this.credentials = credentials;
    this.gateway = provider.provider().connect(credentials);
    this.environment = environment;
    this.log = new LeftoverLog(environment);
    this.saved = saved;
    this.merchant =
        Suppliers.memoize(
            () -> saved.orElseGet(() -> Check.given("the account's currency", gateway::identify)));
    this.goodCard = Suppliers.memoize(() -> provider.goodCard(this));
    secrets.add(credentials.webhookKey());
    Optional.ofNullable(credentials.accessToken()).ifPresent(secrets::add);
  }

  public Gateway gateway() {
    return gateway;
  }

  public Credentials credentials() {
    return credentials;
  }

  public CheckEnvironment environment() {
    return environment;
  }

  public String location() {
    return merchant.get().locationId();
  }

  public Money price() {
    String currency = merchant.get().currency();
    if (!CurrencyCode.Check.isMoney(currency)) {
      throw new CheckSkipped("The provider names no currency for the account.");
    }
    return new Money(provider.price(), currency);
  }

  public Money partOfPrice() {
    return price().withAmount(provider.price() / 3);
  }

  /** An address in a domain that takes no mail. */
  public static String emailOf(String name) {
    return name.replace('_', '-') + "@example.com";
  }

  /** A request to charge the price to a card that works. */
  public ChargeRequest newCharge() {
    return newCharge(goodCard.get(), price());
  }

  public ChargeRequest newCharge(Money amount) {
    return newCharge(goodCard.get(), amount);
  }

  /** A saved card is charged as a plan charges it, with no buyer present. */
  public ChargeRequest newCharge(Source source, Money amount) {
    boolean unattended = source.customerId() != null;
    return new ChargeRequest(
        TestKeys.next(), location(), amount, false, unattended, source, NOTE, environment.now());
  }

  /** A request that tells the provider that the buyer started the charge. */
  public ChargeRequest newChargeByBuyer(Source source) {
    Instant now = environment.now();
    return new ChargeRequest(
        TestKeys.next(), location(), price(), false, false, source, NOTE, now, null, true);
  }

  public ChargeRequest newHold() {
    return new ChargeRequest(
        TestKeys.next(), location(), price(), true, false, goodCard.get(), NOTE, environment.now());
  }

  public PaymentFact send(ChargeRequest request) {
    return send(request, () -> gateway.createPayment(request));
  }

  /** For a payment that is made in another way, and that {@link Gateway#findPayment} can find. */
  public PaymentFact send(ChargeRequest request, Supplier<PaymentFact> call) {
    secrets.add(request.source().token());
    return log.track(Leftover.Kind.PAYMENT, request.key(), request, call, PaymentFact::id);
  }

  /** Sends a request that the check only needs, and skips the check unless it succeeds. */
  public PaymentFact prepare(ChargeRequest request) {
    PaymentFact.State wanted =
        request.holdOnly() ? PaymentFact.State.HELD : PaymentFact.State.COMPLETED;
    return Check.given(
        request.holdOnly() ? "a hold" : "a charge",
        () -> Check.requireState(send(request), wanted, request.amount()));
  }

  public PaymentFact fetch(PaymentFact payment) {
    return gateway
        .fetchPayment(payment.id())
        .orElseThrow(() -> new CheckFailed("The provider does not show payment " + payment.id()));
  }

  /** The cleanup needs no record of a refund, because it reads a payment's refunds. */
  public RefundRequest newRefund(PaymentFact payment, Money amount) {
    return new RefundRequest(TestKeys.next(), payment.id(), amount, NOTE);
  }

  /** The link has what a cart can have: several lines, a quantity, and a line that is free. */
  public LinkRequest newLink() {
    String key = TestKeys.next();
    return new LinkRequest(
        key,
        location(),
        key,
        NOTE,
        price(),
        Map.of("self_test", key),
        NOTE,
        "https://example.com/return",
        emailOf("self-test"),
        null,
        List.of(
            new LinkRequest.Line(NOTE, 1, price().amount() - 2),
            new LinkRequest.Line(NOTE, 2, 1),
            new LinkRequest.Line(NOTE, 1, 0)));
  }

  /** As in a checkout, an address that the provider refuses and does not need is left out. */
  public Gateway.Link createLink(LinkRequest request) {
    try {
      return log.track(
          Leftover.Kind.LINK,
          request.key(),
          request,
          () -> gateway.createLink(request),
          Gateway.Link::id);
    } catch (ProviderRefusal refusal) {
      if (refusal.objection() != ProviderRefusal.Objection.EMAIL
          || refusal.isOfRequiredField()
          || request.buyerEmail() == null) {
        throw refusal;
      }
      return createLink(request.plainer(refusal.objection(), request.key() + "-2").orElseThrow());
    }
  }

  public CollectionCalls.Progress open(CollectionRequest request) {
    String key = request.paymentId();
    return log.track(
        Leftover.Kind.COLLECTION,
        key,
        request,
        () -> gateway.collections().orElseThrow().open(request),
        progress -> key);
  }

  public String createCustomer() {
    String key = TestKeys.next();
    CustomerRequest request = new CustomerRequest(key, key, null, NOTE);
    return log.track(
        Leftover.Kind.CUSTOMER,
        key,
        request,
        () -> gateway.profiles().orElseThrow().createCustomer(request),
        id -> id);
  }

  /** Returns the saved card, ready to be charged. */
  public Source saveCard(Source source) {
    return new Source(saveAndDescribeCard(source).id(), null, source.customerId());
  }

  public CardFact saveAndDescribeCard(Source source) {
    String key = TestKeys.next();
    CardFact card =
        log.track(
            Leftover.Kind.CARD, key, source, () -> gateway.saveCard(key, source), CardFact::id);
    secrets.add(card.id());
    Check.require(card.enabled(), "The card was saved, but as disabled.");
    return card;
  }

  /** Asks again and again, for something that a provider shows only after a while. */
  public <T> Optional<T> await(Supplier<Optional<T>> look) {
    return await(longestWait(), look);
  }

  <T> Optional<T> await(Duration limit, Supplier<Optional<T>> look) {
    Instant end = environment.now().plus(limit);
    Optional<T> seen = look.get();
    for (Duration pause = FIRST_PAUSE;
        seen.isEmpty() && environment.now().isBefore(end);
        pause = Comparators.min(pause.multipliedBy(2), LONGEST_PAUSE)) {
      environment.pause(pause);
      seen = look.get();
    }
    return seen;
  }

  /** Says how long {@link #await} waits, as in "within 60 seconds". */
  public String withinTheWait() {
    return "within " + longestWait().toSeconds() + " seconds";
  }

  /** Saves a second long wait for the same thing. */
  public void skipIfFailed(Check earlier) {
    if (environment.hasFailed(earlier.name())) {
      throw new CheckSkipped("It needs the check \"" + earlier.title() + "\" to pass.");
    }
  }

  /** A provider's error can quote the request. */
  public String withoutSecrets(String text) {
    String cleaned = text;
    Stream<String> cards =
        environment.leftovers().stream()
            .filter(leftover -> leftover.kind() == Leftover.Kind.CARD)
            .flatMap(card -> Stream.ofNullable(card.id()));
    for (String secret : Stream.concat(secrets.stream(), cards).toList()) {
      cleaned = cleaned.replaceAll("(?i)" + Pattern.quote(secret), "[secret]");
    }
    return cleaned;
  }

  ProviderChecks provider() {
    return provider;
  }

  Optional<Gateway.Merchant> savedMerchant() {
    return saved;
  }

  private Duration longestWait() {
    return environment.callTimeout().multipliedBy(TIMEOUTS_TO_WAIT);
  }
}
