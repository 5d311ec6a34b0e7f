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

/**
 * Receives everything that a provider reports about a payout. It only stores the report and
 * schedules the work; {@code PayoutWorker} does the booking.
 */
@Stateless
@TransactionAttribute(NEVER)
public class PayoutFactHandler {
  @Inject Payouts payouts;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  /** Payouts for a location that the tenant has never sold through are ignored. */
  public void apply(ProviderAccount account, PayoutFact fact) {
    if (account.locations().contains(fact.locationId())
        && payouts
            .byProviderId(account, fact.id())
            .map(known -> known.isNewer(fact))
            .orElse(true)) {
      transactions.run(() -> store(account, fact));
    }
  }

  /** Asks the provider for payouts that webhooks may have missed. */
  public void catchUp(ProviderAccount account, Gateway gateway) {
    for (String location : account.locations()) {
      gateway.eachPayoutSentSince(
          payouts.pollFrom(account, location), location, fact -> apply(account, fact));
    }
  }

  private void store(ProviderAccount account, PayoutFact fact) {
    payouts
        .byProviderId(account, fact.id())
        .ifPresentOrElse(
            known -> payouts.lock(known.tenant(), known.id()).apply(fact, clock.now()),
            () -> payouts.add(new Payout(account, fact, clock.now())));
  }
}
