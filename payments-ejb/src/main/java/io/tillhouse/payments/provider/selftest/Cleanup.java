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
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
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

  private Cleanup(TestAccount account) {
    this.account = account;
    this.gateway = account.gateway();
    this.log = new LeftoverLog(account.environment());
  }

  /** It tries for a while, because a payment or a refund may not be in the provider's lists yet. */
  private String run() {
    account.await(account.environment().callTimeout(), this::undoAll);
    require(
        failures.isEmpty(),
        failures.entrySet().stream()
            .collect(
                Collectors.groupingBy(
                    Map.Entry::getValue,
                    LinkedHashMap::new,
                    Collectors.mapping(left -> left.getKey().toString(), Collectors.joining(", "))))
            .entrySet()
            .stream()
            .map(
                why -> "Left in the test account: %s (%s).".formatted(why.getValue(), why.getKey()))
            .collect(Collectors.joining(" ")));
    return "Everything is undone. The test account still lists "
        + account.provider().whatStays()
        + ".";
  }

  private Optional<Boolean> undoAll() {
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
    return Optional.of(true).filter(done -> failures.isEmpty());
  }

  /** A request that got no answer is repeated if it has a key, to learn what it made. */
  private void undo(Leftover leftover) {
    Optional<String> id = Optional.ofNullable(leftover.id());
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
          id.or(() -> repeated(() -> gateway.createLink(leftover.request(LinkRequest.class)).id()))
              .ifPresent(gateway::deleteLink);
      case CARD ->
          id.or(
                  () ->
                      repeated(
                          () ->
                              gateway
                                  .saveCard(leftover.key(), leftover.request(Source.class))
                                  .id()))
              .ifPresent(this::removeCard);
      case CUSTOMER -> {
        ProfileCalls profiles = gateway.profiles().orElseThrow();
        id.or(
                () ->
                    repeated(
                        () -> profiles.createCustomer(leftover.request(CustomerRequest.class))))
            .flatMap(profiles::currentCustomerId)
            .ifPresent(
                current -> account.provider().deleteCustomer(account.credentials(), current));
      }
    }
  }

  private void undoPayment(Leftover leftover) {
    ChargeRequest request = leftover.request(ChargeRequest.class);
    String id = leftover.id();
    Optional<PaymentFact> payment = id == null ? findUnanswered(request) : gateway.fetchPayment(id);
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

  private Optional<String> repeated(Supplier<String> request) {
    return gateway.remembersKeys() ? Optional.of(request.get()) : Optional.empty();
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
    if (rest.amount() > 0) {
      RefundFact refund = gateway.refund(account.newRefund(payment, rest));
      require(
          refund.state() != RefundFact.State.FAILED && refund.amount().equals(rest),
          "its refund failed, or was of another amount");
    }
  }
}
