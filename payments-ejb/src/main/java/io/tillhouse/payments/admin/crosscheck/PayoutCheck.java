package io.tillhouse.payments.admin.crosscheck;

import com.google.common.collect.Comparators;
import io.tillhouse.payments.books.payout.Payout;
import io.tillhouse.payments.books.payout.Payouts;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.PayoutFact;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderClient;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Compares the provider's payouts with the payouts recorded here. */
@ApplicationScoped
class PayoutCheck implements AccountCheck {
  @Inject Payouts payouts;
  @Inject ProviderClient providerClient;

  @Override
  public void audit(ProviderAccount account, Instant from, BiConsumer<String, String> report) {
    if (!providerClient.hasApi(account)) {
      return;
    }
    Instant since = Comparators.max(from, account.connectedAt());
    try {
      for (String location : account.locations()) {
        providerClient.run(
            account,
            gateway ->
                gateway.eachPayoutSentSince(
                    since, location, fact -> compare(account, fact, report)));
      }
    } catch (ProviderRefusal refusal) {
      // The seller may choose a token that cannot read payouts. That is not a difference.
      if (refusal.objection() != ProviderRefusal.Objection.CREDENTIALS || refusal.endsAllAccess()) {
        throw refusal;
      }
    }
  }

  private void compare(
      ProviderAccount account, PayoutFact fact, BiConsumer<String, String> report) {
    String theirs = summary(fact.state(), fact.amount());
    Optional<Payout> payout = payouts.byProviderId(account, fact.id());
    if (payout.isEmpty()) {
      report.accept(fact.id(), "is " + theirs + " at the provider, and is not recorded here");
      return;
    }
    String ours = summary(payout.get().status(), payout.get().amount());
    if (!ours.equals(theirs)) {
      report.accept(payout.get().id(), "is " + ours + " here, but " + theirs + " at the provider");
    }
  }

  private static String summary(Enum<?> state, Money amount) {
    return "a " + Json.name(state) + " payout of " + amount.display();
  }
}
