package io.tillhouse.payments.card;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;

import io.tillhouse.payments.card.PaymentMethod.RevokedBy;
import io.tillhouse.payments.customer.Profiles;
import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.CardFact;
import io.tillhouse.payments.provider.Fact;
import io.tillhouse.payments.store.AccountScoped;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.Optional;

/** Applies what a provider reports about saved cards and the customer profiles that hold them. */
@Stateless
public class CardFactHandler {
  @Inject PaymentMethods methods;
  @Inject Profiles profiles;
  @Inject Events events;
  @Inject BusinessClock clock;

  public void apply(AccountScoped account, CardFact card) {
    for (PaymentMethod method : methods.lockCard(account, card.id())) {
      method.describe(card);
      if (!card.enabled()) {
        revoke(method, RevokedBy.PROVIDER);
        method.markGone();
      }
    }
  }

  public void apply(AccountScoped account, Fact.CardDisputed disputed) {
    methods
        .lockCard(account, disputed.cardId())
        .forEach(method -> revoke(method, RevokedBy.DISPUTE));
  }

  /**
   * A card cannot be charged without its customer profile. If the profile was merged into another,
   * its cards move to that other profile. If the profile was deleted, its cards are revoked.
   */
  public void apply(AccountScoped account, Fact.CustomerGone gone) {
    String successor = gone.successorId();
    if (successor == null) {
      profiles.forget(account, gone.id());
      methods
          .lockOfProfile(account, gone.id())
          .forEach(method -> revoke(method, RevokedBy.REQUEST));
    } else {
      profiles.followMerge(account, gone.id(), successor);
      methods.lockOfProfile(account, gone.id()).forEach(method -> method.followMerge(successor));
    }
  }

  /**
   * Revokes the card of a disputed payment, because a buyer who disputes one charge has withdrawn
   * their consent to further charges.
   */
  @TransactionAttribute(MANDATORY)
  public void revokeDisputedCard(Payment payment) {
    Optional.ofNullable(payment.terms().customerId())
        .ifPresent(customerId -> methods.lockAllOf(payment.tenant(), customerId));
    String cardId =
        Optional.ofNullable(payment.paymentMethodId())
            .or(() -> methods.pendingFrom(payment).map(PaymentMethod::id))
            .orElse(null);
    if (cardId == null) {
      return;
    }
    PaymentMethod method = methods.lock(payment.tenant(), cardId);
    methods.lockDuplicatesOf(method).forEach(duplicate -> revoke(duplicate, RevokedBy.DISPUTE));
    if (method.isActive()) {
      revoke(method, RevokedBy.DISPUTE);
    } else {
      method.markFailed(
          Failure.of(Errors.INVALID_SOURCE, "The payment that it comes from is disputed."));
    }
  }

  @TransactionAttribute(MANDATORY)
  public void revoke(PaymentMethod method, RevokedBy cause) {
    method.revoke(cause, clock.now());
    events.publish(method.tenant(), EventType.PAYMENT_METHOD_REVOKED, method.view());
  }
}
