package io.tillhouse.payments.books.payout;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.PayoutFact;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.store.Transactions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;

/** The one door for what a provider says about a payout. It only notes the work that is owed. */
@Stateless
@TransactionAttribute(NEVER)
public class TransferFacts {
  @Inject Transfers transfers;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  /** The payouts of a location that the tenant never sold through are none of its business. */
  public void apply(ProviderAccount account, PayoutFact fact) {
    if (account.locations().contains(fact.locationId())
        && transfers
            .byProviderId(account, fact.id())
            .map(known -> known.isNews(fact))
            .orElse(true)) {
      transactions.run(() -> learn(account, fact));
    }
  }

  /** Asks for the payouts that webhooks may have left out. */
  public void catchUp(ProviderAccount account, Gateway gateway) {
    for (String location : account.locations()) {
      gateway.eachPayoutSentSince(
          transfers.openSince(account, location), location, payout -> apply(account, payout));
    }
  }

  private void learn(ProviderAccount account, PayoutFact fact) {
    transfers
        .byProviderId(account, fact.id())
        .ifPresentOrElse(
            known -> transfers.lock(known.tenant(), known.id()).learn(fact, clock.now()),
            () -> transfers.add(new Transfer(account, fact, clock.now())));
  }
}
