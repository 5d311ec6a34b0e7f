package io.tillhouse.payments.account;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.attention.Attention;
import io.tillhouse.payments.attention.Reason;
import io.tillhouse.payments.installation.BusinessClock;
import io.tillhouse.payments.provider.Credentials;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.secret.Vault;
import io.tillhouse.payments.store.Transactions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The way to every provider call. The container refuses entry from inside a transaction, so no
 * database connection can be held while a provider is slow.
 */
@Stateless
@TransactionAttribute(NEVER)
public class Gateways {
  @Inject Accounts accounts;
  @Inject Providers providers;
  @Inject Attention attention;
  @Inject Transactions transactions;
  @Inject Vault vault;
  @Inject BusinessClock clock;

  public <T> T ask(Pinned work, Function<Gateway, T> call) {
    ProviderAccount account = accounts.of(work);
    Credentials credentials = account.credentials(vault);
    try {
      return call.apply(providers.get(account.type()).connect(credentials));
    } catch (ProviderRefusal refusal) {
      if (refusal.objection() == ProviderRefusal.Objection.CREDENTIALS && !account.isRejected()) {
        transactions.run(() -> markRejected(account, credentials, refusal));
      }
      throw refusal;
    }
  }

  public void tell(Pinned work, Consumer<Gateway> call) {
    ask(
        work,
        gateway -> {
          call.accept(gateway);
          return true;
        });
  }

  /** Takes back the mark of refused credentials, once the provider has accepted them. */
  public void markAccepted(ProviderAccount account) {
    if (account.isRejected()) {
      transactions.run(
          () -> {
            accounts.lock(account.tenant(), account.id()).markRejected(false);
            attention.withdraw(account.tenant(), account.id(), Reason.CREDENTIALS_REJECTED);
          });
    }
  }

  private void markRejected(ProviderAccount known, Credentials refused, ProviderRefusal refusal) {
    ProviderAccount account = accounts.lock(known.tenant(), known.id());
    // A new token may have been saved while the call was under way.
    if (account.credentials(vault).equals(refused)) {
      account.markRejected(true);
      attention.raise(
          account.tenant(),
          Reason.CREDENTIALS_REJECTED,
          account.id(),
          refusal.reason() + " for location " + account.locationId() + ".",
          clock.now());
    }
  }
}
