package io.tillhouse.payments.inbound.inbox;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.secret.Vault;
import io.tillhouse.payments.platform.telemetry.LogContext;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.Provider;
import io.tillhouse.payments.provider.account.Accounts;
import io.tillhouse.payments.provider.account.HeldKeys;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.Providers;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.settings.Settings;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** Decides whose a webhook is, and stores it for them. */
@Stateless
@TransactionAttribute(NEVER)
public class Inbox {
  @Inject Providers providers;
  @Inject Accounts accounts;
  @Inject HeldKeys heldKeys;
  @Inject InboxEvents events;
  @Inject InboxWorker worker;
  @Inject RefusedWebhooks refused;
  @Inject Transactions transactions;
  @Inject Vault vault;
  @Inject Settings settings;
  @Inject BusinessClock clock;

  /**
   * Returns once the event is safely stored for each tenant whose own key verifies it, and whose
   * merchant it names if their account has one. An event that some key verifies but that is
   * nobody's is dropped.
   */
  public void receive(Arrival arrival) {
    Provider provider = providers.get(arrival.provider());
    Provider.Heading heading = provider.headingOf(arrival.bytes());
    List<ProviderAccount> candidates = candidates(provider, heading, arrival);
    // A refusal is counted against a tenant only if the body or the path says that it was for them.
    List<ProviderAccount> named =
        heading.merchantId() == null && arrival.tenantId() == null ? List.of() : candidates;
    List<ProviderAccount> owners =
        candidates.stream().filter(account -> verifies(provider, account, arrival)).toList();
    if (owners.isEmpty()) {
      named.stream()
          .filter(arrival::couldBeFor)
          .forEach(account -> transactions.run(() -> refused.count(provider, account, arrival)));
    }
    if (owners.isEmpty()
        && accounts.allOfType(provider.type()).stream()
            .noneMatch(account -> verifies(provider, account, arrival))) {
      if (named.isEmpty()) {
        transactions.run(refused::countStranger);
      }
      throw Errors.INVALID_SIGNATURE.because(
          "The signature is missing, or fits no configured key and notification URL.");
    }
    worker.makeWayFor(() -> store(owners, heading, arrival.bytes()));
    owners.forEach(account -> worker.wake(account.tenant()));
  }

  /** Processes a stored webhook again, now. That is harmless even if it was processed before. */
  public InboxEventView retry(TenantId tenant, String id, WorkBegun begun) {
    transactions.run(
        () -> {
          events.lock(tenant, id).processAgain(clock.now());
          begun.on(id);
        });
    worker.attempt(tenant, id);
    return events.get(tenant, id).view();
  }

  private List<ProviderAccount> candidates(
      Provider provider, Provider.Heading heading, Arrival arrival) {
    String merchantId = heading.merchantId();
    return merchantId != null
        ? accounts.allOfMerchant(provider.type(), merchantId)
        : accounts.allOfType(provider.type()).stream()
            .filter(account -> account.isKnownByKey() && arrival.couldBeFor(account))
            .toList();
  }

  private boolean verifies(Provider provider, ProviderAccount account, Arrival arrival) {
    String signature = arrival.signature();
    String tenantId = arrival.tenantId();
    if (signature == null || !arrival.couldBeFor(account)) {
      return false;
    }
    String key = account.credentials(vault).webhookKey();
    String url = account.notificationUrl(settings.publicUrl());
    return provider.isSigned(arrival.bytes(), signature, key, url)
        || (tenantId != null
            && provider.isSigned(arrival.bytes(), signature, key, url + "/" + tenantId));
  }

  /** Repeats are rare, so one is looked for only once the unique key has turned an insert away. */
  private void store(List<ProviderAccount> owners, Provider.Heading heading, byte[] body) {
    AtomicBoolean tried = new AtomicBoolean();
    transactions.run(
        () -> {
          boolean mayBeRepeat = tried.getAndSet(true);
          for (ProviderAccount account : owners) {
            LogContext.tenant(account.tenant());
            if (!mayBeRepeat || !events.has(account, body)) {
              events.add(
                  new InboxEvent(
                      account, heading, body, heldKeys.isShared(account), vault, clock.now()));
            }
          }
        });
  }
}
