package io.tillhouse.payments.billing.collection;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;

import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.payment.Intent;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentChange;
import io.tillhouse.payments.payment.PaymentStatus;
import io.tillhouse.payments.payment.PaymentTransitions;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.provider.DeclineCode;
import io.tillhouse.payments.provider.Instructions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;

/**
 * Changes a collection's status and publishes the event for each change. The payment is always
 * locked before its collection.
 */
@Stateless
public class CollectionTransitions {
  private static final Failure TIMED_OUT = Failure.declined(DeclineCode.TIMED_OUT);

  @Inject PaymentCollections collections;
  @Inject PaymentTransitions payments;
  @Inject Events events;
  @Inject BusinessClock clock;

  /**
   * Stores the provider's instructions for the buyer. The collection's first event waits for them,
   * because until then the app has nothing to tell the buyer.
   */
  public void instruct(PaymentCollection known, Instructions instructions) {
    PaymentCollection collection = collections.lock(known.tenant(), known.id());
    boolean first = collection.awaitsInstructions();
    collection.instruct(instructions, clock.now());
    if (first) {
      publish(collection);
    }
  }

  /**
   * Fails the payment as timed out, unless money has moved or the buyer has been given more time
   * since the caller checked.
   */
  public void expire(Payment payment) {
    payments.change(
        payment,
        locked -> {
          if (collections.lockOf(locked).isOverdue(clock.now())) {
            locked.markFailed(TIMED_OUT, clock.now());
          }
        });
  }

  /**
   * Fails the payment, unless another caller has stored the collection's instructions meanwhile.
   */
  public void failToOpen(Payment payment, Failure why) {
    payments.change(
        payment,
        locked -> {
          if (collections.lockOf(locked).awaitsInstructions()) {
            locked.markFailed(why, clock.now());
          }
        });
  }

  /**
   * Updates a collection to match its payment's new status. Money that arrives after the collection
   * has ended leaves the collection unchanged; the payment then needs attention.
   */
  @TransactionAttribute(MANDATORY)
  public void followPayment(PaymentChange change) {
    Payment payment = change.payment();
    if (payment.intent() != Intent.COLLECTION || payment.status() == change.statusBefore()) {
      return;
    }
    PaymentCollection collection = collections.lockOf(payment);
    if (collection.awaitsInstructions()) {
      publish(collection);
    }
    boolean paid = payment.status() == PaymentStatus.COMPLETED;
    if (collection.status() == CollectionStatus.PENDING && (paid || !payment.status().isFinal())) {
      move(collection, CollectionStatus.PROCESSING, null);
    }
    Failure failure = payment.failure();
    if (paid && payment.hasTakenItsPrice()) {
      move(collection, CollectionStatus.COMPLETED, null);
    } else if (paid) {
      move(collection, CollectionStatus.FAILED, Failure.declined(DeclineCode.WRONG_AMOUNT));
    } else if (payment.status().isFinal()) {
      move(
          collection,
          TIMED_OUT.equals(failure) ? CollectionStatus.EXPIRED : CollectionStatus.FAILED,
          failure);
    }
  }

  private void move(PaymentCollection collection, CollectionStatus next, @Nullable Failure why) {
    collection.moveTo(next, why);
    publish(collection);
  }

  private void publish(PaymentCollection collection) {
    events.publish(collection.tenant(), collection.status().event(), collection.view());
  }
}
