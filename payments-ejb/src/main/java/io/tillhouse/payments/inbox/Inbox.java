package io.tillhouse.payments.inbox;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.account.Accounts;
import io.tillhouse.payments.account.HeldKeys;
import io.tillhouse.payments.account.ProviderAccount;
import io.tillhouse.payments.account.Providers;
import io.tillhouse.payments.installation.BusinessClock;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.Provider;
import io.tillhouse.payments.secret.Vault;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.settings.Settings;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whose a webhook is, and stores it for them. */
@Stateless
@TransactionAttribute(NEVER)
public class Inbox {
  @Inject Providers providers;
  @Inject Accounts accounts;
  @Inject HeldKeys heldKeys;
  @Inject InboxEvents events;
  @Inject InboxWorker worker;
  @Inject Transactions transactions;
  @Inject Vault vault;
  @Inject Settings settings;
  @Inject BusinessClock clock;

  /** A webhook as it arrived, and the tenant that its path names, if any. */
  @SuppressWarnings("ArrayRecordComponent") // Only passed along, never compared.
  public record Arrival(
      String provider, @Nullable String tenantId, @Nullable String signature, byte[] bytes) {}

  /**
   * Returns once the event is safely stored for each tenant whose merchant it names and whose own
   * key verifies it. An event that some key verifies but that is nobody's is dropped.
   */
  public void receive(Arrival arrival) {
    Provider provider = providers.get(arrival.provider());
    List<ProviderAccount> owners =
        provider.merchantOf(arrival.bytes()).stream()
            .flatMap(merchant -> accounts.allOfMerchant(provider.type(), merchant).stream())
            .filter(account -> verifies(provider, account, arrival))
            .toList();
    if (owners.isEmpty()
        && accounts.allOfType(provider.type()).stream()
            .noneMatch(account -> verifies(provider, account, arrival))) {
      throw Errors.INVALID_SIGNATURE.because(
          "The signature is missing, or fits no configured key and notification URL.");
    }
    transactions.run(() -> owners.forEach(account -> store(account, arrival.bytes())));
    worker.runOnce();
  }

  private boolean verifies(Provider provider, ProviderAccount account, Arrival arrival) {
    String signature = arrival.signature();
    String tenantId = arrival.tenantId();
    if (signature == null || (tenantId != null && !tenantId.equals(account.tenant().value()))) {
      return false;
    }
    String key = account.credentials(vault).webhookKey();
    String url = account.notificationUrl(settings.publicUrl());
    return provider.isSigned(arrival.bytes(), signature, key, url)
        || (tenantId != null
            && provider.isSigned(arrival.bytes(), signature, key, url + "/" + tenantId));
  }

  private void store(ProviderAccount account, byte[] body) {
    if (!events.has(account, body)) {
      events.add(new InboxEvent(account, body, heldKeys.isShared(account), vault, clock.now()));
    }
  }
}
