package io.tillhouse.payments.payment;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;

import io.tillhouse.payments.event.EventType;
import io.tillhouse.payments.event.Events;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;

/** What follows from a payment's move. It commits with the move, or the move does not happen. */
@Stateless
@TransactionAttribute(MANDATORY)
public class PaymentEffects {
  @Inject Events events;
  @Inject jakarta.enterprise.event.Event<PaymentCompleted> completions;

  /** Makes a change to a locked payment, and then whatever the change calls for. */
  public void around(Payment payment, Runnable change) {
    PaymentStatus from = payment.status();
    change.run();
    if (payment.status() == from) {
      return;
    }
    switch (payment.status()) {
      case COMPLETED -> {
        publish(EventType.PAYMENT_COMPLETED, payment);
        completions.fire(new PaymentCompleted(payment));
      }
      case FAILED -> publish(EventType.PAYMENT_FAILED, payment);
      case CANCELED -> publish(EventType.PAYMENT_CANCELED, payment);
      default -> {}
    }
  }

  private void publish(EventType type, Payment payment) {
    events.publish(payment.tenant(), type, payment.view());
  }
}
