package io.tillhouse.payments.inbound.inbox;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.platform.telemetry.LogContext;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.Provider;
import io.tillhouse.payments.provider.Reporter;
import io.tillhouse.payments.provider.account.KnownWebhookKeys;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderAccounts;
import io.tillhouse.payments.provider.account.ProviderClient;
import io.tillhouse.payments.provider.account.ProviderRegistry;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.settings.Settings;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;

/** Works out which tenants a webhook belongs to, and stores it for each of them. */
@Stateless
@TransactionAttribute(NEVER)
public class Inbox {

  /**
   * A larger webhook that can belong to no tenant is refused without trying every tenant's key.
   * Only its answer is at stake, and providers' events are a few KiB.
   */
  private static final int MAX_UNOWNED_BYTES = 32 << 10;

  @Inject ProviderRegistry providers;
  @Inject ProviderAccounts accounts;
  @Inject KnownWebhookKeys knownKeys;
  @Inject ProviderClient providerClient;
  @Inject InboxEvents events;
  @Inject InboxWorker worker;
  @Inject RefusedWebhooks refused;
  @Inject Transactions transactions;
  @Inject SecretCipher cipher;
  @Inject Settings settings;
  @Inject BusinessClock clock;

  /**
   * Returns once the webhook is stored for every tenant that it belongs to. It belongs to a tenant
   * if the tenant's key verifies it and, where the tenant's account has a merchant, it names that
   * merchant. Where the path or the merchant names a tenant, no other tenant's key is tried.
   */
  public void receive(IncomingWebhook webhook) {
    Provider provider = providers.get(webhook.provider());
    Provider.Heading heading = provider.headingOf(webhook.bytes());
    List<ProviderAccount> candidates = candidates(provider, heading, webhook);
    List<ProviderAccount> owners =
        candidates.stream().filter(account -> verifies(provider, account, webhook)).toList();
    if (owners.isEmpty()) {
      refuseUnlessSigned(provider, heading, candidates, webhook);
      return;
    }

    worker.withPriority(() -> store(owners, heading, webhook.bytes()));
    owners.forEach(account -> worker.wake(account.tenant()));
    if (provider instanceof Reporter) {
      // A reporter cannot be asked, so only a verified webhook shows that its secret is right.
      owners.forEach(providerClient::markAccepted);
    }
  }

  /** Processes a stored webhook again, now. That is harmless even if it was processed before. */
  public InboxEventView retry(TenantId tenant, String id, WorkBegun begun) {
    transactions.run(
        () -> {
          events.lock(tenant, id).processAgain(clock.now());
          begun.on(id);
        });
    worker.runNow(tenant, id);
    return events.get(tenant, id).view();
  }

  /**
   * A webhook that some key verifies but that belongs to no tenant is acknowledged and dropped. The
   * test events of Square's dashboard are such, because they name a made-up merchant.
   */
  private void refuseUnlessSigned(
      Provider provider,
      Provider.Heading heading,
      List<ProviderAccount> tried,
      IncomingWebhook webhook) {
    // A refusal is counted against a tenant only if the body or the path identifies that tenant.
    List<ProviderAccount> named =
        heading.merchantId() == null && webhook.tenantId() == null ? List.of() : tried;
    named.stream()
        .filter(webhook::couldBeFor)
        .forEach(account -> transactions.run(() -> refused.count(provider, account, webhook)));
    boolean mayTryOthers =
        webhook.tenantId() != null
            || (named.isEmpty() && webhook.bytes().length <= MAX_UNOWNED_BYTES);
    Set<String> triedIds = tried.stream().map(ProviderAccount::id).collect(Collectors.toSet());
    if (mayTryOthers
        && accountsAtPath(provider, webhook).stream()
            .filter(account -> !triedIds.contains(account.id()))
            .anyMatch(account -> verifies(provider, account, webhook))) {
      return;
    }
    if (named.isEmpty()) {
      transactions.run(refused::countUnknownMerchant);
    }
    throw Errors.INVALID_SIGNATURE.because(
        "The signature is missing, or fits no configured key and notification URL.");
  }

  private List<ProviderAccount> candidates(
      Provider provider, Provider.Heading heading, IncomingWebhook webhook) {
    String merchantId = heading.merchantId();
    return merchantId != null
        ? accounts.allOfMerchant(provider.type(), merchantId)
        : accountsAtPath(provider, webhook).stream().filter(ProviderAccount::isKnownByKey).toList();
  }

  private List<ProviderAccount> accountsAtPath(Provider provider, IncomingWebhook webhook) {
    String tenantId = webhook.tenantId();
    return tenantId == null
        ? accounts.allOfType(provider.type())
        : accounts.allOfType(new TenantId(tenantId), provider.type());
  }

  private boolean verifies(Provider provider, ProviderAccount account, IncomingWebhook webhook) {
    String signature = webhook.signature();
    String tenantId = webhook.tenantId();
    if (signature == null || !webhook.couldBeFor(account)) {
      return false;
    }
    String key = account.credentials(cipher).webhookKey();
    String url = account.notificationUrl(settings.publicUrl());
    return provider.isSigned(webhook.bytes(), signature, key, url)
        || (tenantId != null
            && provider.isSigned(webhook.bytes(), signature, key, url + "/" + tenantId));
  }

  /**
   * Duplicates are rare, so the first run inserts without looking for one. If the unique constraint
   * rejects the insert, the transaction is run again and looks for a duplicate first.
   */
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
                      account, heading, body, knownKeys.isShared(account), cipher, clock.now()));
            }
          }
        });
  }
}
