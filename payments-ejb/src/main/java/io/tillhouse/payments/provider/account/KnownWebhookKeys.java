package io.tillhouse.payments.provider.account;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.store.PaymentsRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;

/** Records which tenants have had each webhook key. */
@ApplicationScoped
public class KnownWebhookKeys extends PaymentsRepository<KnownWebhookKey> {
  @Inject BusinessClock clock;

  KnownWebhookKeys() {
    super(KnownWebhookKey.class, "webhook key");
  }

  void remember(ProviderAccount account) {
    if (!of(account.tenant()).with("keyHash", account.webhookKeyHash()).exists()) {
      add(new KnownWebhookKey(account.tenant(), account.webhookKeyHash(), clock.now()));
    }
  }

  /**
   * Whether another tenant has ever had this account's webhook key, and so could forge its
   * webhooks.
   */
  @Transactional(Transactional.TxType.SUPPORTS)
  public boolean isShared(ProviderAccount account) {
    return ofAnyTenant()
        .with("keyHash", account.webhookKeyHash())
        .where("r.tenantId <> ?", account.tenant().value())
        .exists();
  }
}
