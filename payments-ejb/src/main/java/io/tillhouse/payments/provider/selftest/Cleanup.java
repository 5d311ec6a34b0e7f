package io.tillhouse.payments.provider.selftest;

import static io.tillhouse.payments.provider.selftest.Check.require;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.CardFact;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.CollectionCalls;
import io.tillhouse.payments.provider.CollectionRequest;
import io.tillhouse.payments.provider.CustomerRequest;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.LinkRequest;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.PaymentFact.State;
import io.tillhouse.payments.provider.ProfileCalls;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.RefundFact;
import io.tillhouse.payments.provider.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Undoes what the checks made at the provider. It is the last check of each provider. */
public final class Cleanup {
  public static final Check CHECK =
      new Check(
          "cleanup",
          "Cleaning up",
          "Every test payment is voided or refunded in full, and every card, customer and link that the provider can remove is removed.",
          "The same calls void holds, refund buyers and remove their cards in real sales.",
          account -> new Cleanup(account).run());

  private final TestAccount account;
  private final Gateway gateway;
  private final LeftoverLog log;
  private final Map<Leftover, String> failures = new LinkedHashMap<>();
  private final List<String> tooSmall = new ArrayList<>();

  private Cleanup(TestAccount account) {
    this.account = account;
    this.gateway = account.gateway();
    this.log = new LeftoverLog(account.environment());
  }

  /** It tries for a while, because a payment or a refund may not be in the provider's lists yet. */
  private String run() {
    if (account.environment().leftovers().isEmpty()) {
      return "The checks made nothing that has to be undone.";
    }
    if (!undoAll()) {
      account.await(
          account.environment().callTimeout(), () -> Optional.of(undoAll()).filter(done -> done));
    }
    require(failures.isEmpty(), describeFailures());
    return "The provider accepted every step, though a refund may still be pending. The test account still lists %s.%s"
        .formatted(account.provider().whatStays(), String.join("", tooSmall));
  }

  private String describeFailures() {
    Map<String, String> byReason = new LinkedHashMap<>();
    failures.forEach((left, why) -> byReason.merge(why, left.toString(), (a, b) -> a + ", " + b));
    return byReason.entrySet().stream()
        .map(why -> "Left in the test account: %s (%s).".formatted(why.getValue(), why.getKey()))
        .collect(Collectors.joining(" "));
  }

  private boolean undoAll() {
    failures.clear();
    for (Leftover leftover :
        account.environment().leftovers().stream()
            .sorted(Comparator.comparing(Leftover::kind))
            .toList()) {
      try {
        undo(leftover);
        log.remove(leftover);
      } catch (ProviderRefusal | OutcomeUnknown | CheckFailed e) {
        failures.put(leftover, String.valueOf(e.getMessage()));
      }
    }
    return failures.isEmpty();
  }

  private void undo(Leftover leftover) {
    switch (leftover.kind()) {
      case PAYMENT -> undoPayment(leftover);
      case COLLECTION ->
          gateway
              .collections()
              .orElseThrow()
              .check(leftover.request(CollectionRequest.class))
              .map(CollectionCalls.Progress::payment)
              .ifPresent(this::giveBack);
      case LINK ->
          idOf(leftover, LinkRequest.class, request -> gateway.createLink(request).id())
              .ifPresent(gateway::deleteLink);
      case CARD ->
          idOf(leftover, Source.class, source -> gateway.saveCard(leftover.key(), source).id())
              .ifPresent(this::removeCard);
      case CUSTOMER -> {
        ProfileCalls profiles = gateway.profiles().orElseThrow();
        idOf(leftover, CustomerRequest.class, profiles::createCustomer)
            .flatMap(profiles::currentCustomerId)
            .ifPresent(id -> account.provider().deleteCustomer(account.credentials(), id));
      }
    }
  }

  private void undoPayment(Leftover leftover) {
    ChargeRequest request = leftover.request(ChargeRequest.class);
    String id = leftover.id();
    Optional<PaymentFact> payment = id == null ? findUnanswered(request) : gateway.fetchPayment(id);
    require(id == null || payment.isPresent(), "the provider does not show it");
    payment.ifPresent(this::giveBack);
    payment
        .filter(made -> made.state() == State.COMPLETED)
        .ifPresent(paid -> account.provider().removeCardSavedBy(account, request, paid));
  }

  private void removeCard(String id) {
    gateway.disableCard(id);
    require(
        gateway
            .profiles()
            .flatMap(calls -> calls.fetchCard(id))
            .filter(CardFact::enabled)
            .isEmpty(),
        "it is still enabled");
  }

  /** A request that got no answer is repeated under its key, to learn what it made. */
  private <R> Optional<String> idOf(Leftover leftover, Class<R> type, Function<R, String> send) {
    if (leftover.id() != null || !gateway.remembersKeys()) {
      return Optional.ofNullable(leftover.id());
    }
    return Optional.of(send.apply(leftover.request(type)));
  }

  /** The void is refused if the payment has completed but is not listed yet. */
  private Optional<PaymentFact> findUnanswered(ChargeRequest request) {
    Optional<PaymentFact> found = gateway.findPayment(request);
    if (found.isEmpty()) {
      gateway.holds().ifPresent(holds -> holds.voidByKey(request.key()));
    }
    return found;
  }

  private void giveBack(PaymentFact payment) {
    if (payment.state() == State.HELD) {
      PaymentFact voided = gateway.holds().orElseThrow().voidHold(payment.id());
      require(voided.state() == State.CANCELED, "it is still " + Json.name(voided.state()));
    } else if (payment.state() == State.COMPLETED) {
      refundRest(payment);
    } else {
      require(payment.state().tookNothing(), "the provider has not decided it");
    }
  }

  private void refundRest(PaymentFact payment) {
    long refunded =
        gateway.refundsOf(payment.id()).stream()
            .filter(refund -> refund.state() != RefundFact.State.FAILED)
            .mapToLong(refund -> refund.amount().amount())
            .sum();
    Money rest =
        payment.amount().withAmount(payment.amount().amount() + payment.buyerFee() - refunded);
    if (rest.amount() <= 0) {
      return;
    }
    try {
      RefundFact refund = gateway.refund(account.newRefund(payment, rest));
      require(
          refund.state() != RefundFact.State.FAILED && refund.amount().equals(rest),
          "its refund failed, or was of another amount");
    } catch (ProviderRefusal refusal) {
      // A provider may take the smallest charge, and yet have a minimum for refunds.
      if (payment.amount().amount() > 1
          || refusal.objection() != ProviderRefusal.Objection.AMOUNT) {
        throw refusal;
      }
      tooSmall.add(
          " Payment %s of %s is too small to refund.".formatted(payment.id(), rest.display()));
    }
  }
}
