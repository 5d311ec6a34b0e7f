package io.tillhouse.payments.card;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;

import io.tillhouse.payments.account.Pinned;
import io.tillhouse.payments.customer.Profiles;
import io.tillhouse.payments.event.EventType;
import io.tillhouse.payments.event.Events;
import io.tillhouse.payments.installation.BusinessClock;
import io.tillhouse.payments.provider.CardFact;
import io.tillhouse.payments.provider.Fact;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;

/** The one door for what a provider says about saved cards and the profiles that hold them. */
@Stateless
public class CardFacts {
  @Inject PaymentMethods methods;
  @Inject Profiles profiles;
  @Inject Events events;
  @Inject BusinessClock clock;

  public void apply(Pinned account, CardFact card) {
    for (PaymentMethod method : methods.lockCard(account, card.id())) {
      method.describe(card);
      if (!card.enabled()) {
        revoke(method);
        method.markGone();
      }
    }
  }

  /**
   * A card cannot be charged without its profile, so it follows a merge and ends with a deletion.
   */
  public void apply(Pinned account, Fact.CustomerGone gone) {
    String successor = gone.successorId();
    if (successor == null) {
      profiles.forget(account, gone.id());
      methods.lockOfProfile(account, gone.id()).forEach(this::revoke);
    } else {
      profiles.followMerge(account, gone.id(), successor);
      methods.lockOfProfile(account, gone.id()).forEach(method -> method.followMerge(successor));
    }
  }

  @TransactionAttribute(MANDATORY)
  public void revoke(PaymentMethod method) {
    method.revoke(clock.now());
    events.publish(method.tenant(), EventType.PAYMENT_METHOD_REVOKED, method.view());
  }
}
