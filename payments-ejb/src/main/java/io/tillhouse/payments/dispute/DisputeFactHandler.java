package io.tillhouse.payments.dispute;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentTransitions;
import io.tillhouse.payments.payment.PaymentView;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.attention.AttentionItems;
import io.tillhouse.payments.platform.attention.Reason;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.provider.DisputeFact;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Optional;

/** The one door for what a provider says about a dispute. */
@Stateless
public class DisputeFactHandler {
  @Inject Payments payments;
  @Inject Disputes disputes;
  @Inject PaymentTransitions paymentTransitions;
  @Inject AttentionItems attention;
  @Inject Events events;
  @Inject jakarta.enterprise.event.Event<DisputeMoved> moves;
  @Inject jakarta.enterprise.event.Event<DisputeRevised> revisions;
  @Inject BusinessClock clock;

  /** The data of the dispute events: the payment, with the dispute beside its fields. */
  record Disputed(@JsonUnwrapped PaymentView payment, DisputeView dispute) implements ApiObject {
    @Override
    public String id() {
      return payment.id();
    }
  }

  public void apply(Payment known, DisputeFact fact) {
    Payment payment = payments.lock(known.tenant(), known.id());
    Optional<Dispute> earlier = disputes.matching(payment, fact);
    Dispute dispute =
        earlier.orElseGet(() -> disputes.add(new Dispute(payment, fact, clock.now())));
    if (earlier.isEmpty()) {
      publish(EventType.PAYMENT_DISPUTED, payment, dispute);
    }
    DisputeFact.State from = dispute.status();
    DisputeView before = dispute.view();
    dispute.apply(fact);
    if (dispute.status() != from) {
      moved(payment, dispute);
    } else if (!dispute.view().equals(before)) {
      revisions.fire(new DisputeRevised(payment, dispute.view()));
    }
    if (dispute.status() == DisputeFact.State.OPEN
        && (earlier.isEmpty() || from != dispute.status())) {
      attention.raise(
          payment.tenant(),
          Reason.DISPUTE_OPEN,
          dispute.id(),
          dispute.amount().display() + " of " + payment.id() + " is disputed.",
          clock.now());
    }
    if (dispute.contradicts(fact)) {
      attention.raise(
          payment.tenant(),
          Reason.PROVIDER_MISMATCH,
          payment.id(),
          "Dispute "
              + dispute.id()
              + " was lost, but the provider now has it as "
              + Json.name(fact.state())
              + ".");
    }
  }

  private void moved(Payment payment, Dispute dispute) {
    attention.withdraw(payment.tenant(), dispute.id(), Reason.DISPUTE_OPEN);
    switch (dispute.status()) {
      case OPEN -> publish(EventType.PAYMENT_DISPUTED, payment, dispute);
      case WON -> publish(EventType.PAYMENT_DISPUTE_WON, payment, dispute);
      case LOST -> {
        publish(EventType.PAYMENT_DISPUTE_LOST, payment, dispute);
        paymentTransitions.reversed(payment);
      }
    }
  }

  private void publish(EventType type, Payment payment, Dispute dispute) {
    events.publish(payment.tenant(), type, new Disputed(payment.view(), dispute.view()));
    moves.fire(new DisputeMoved(payment, dispute.view()));
  }
}
