package io.tillhouse.payments.provider.account;

import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.PaymentsRepository;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

/** The stored provider accounts. */
@ApplicationScoped
public class ProviderAccounts extends PaymentsRepository<ProviderAccount> {
  /**
   * A JPQL condition on a row {@code r} whose work can move money. After a restore that work may
   * have been done already, so it waits until reconciliation has read the provider's records.
   *
   * <p>A plan may have moved to another of its tenant's accounts since the backup. So the row also
   * waits for those accounts, unless the provider rejects their credentials.
   */
  public static final String AWAITS_RECONCILIATION =
      """
      exists (select 1 from ProviderAccount a where a.tenantId = r.tenantId and a.behind = true
        and (a.id = r.accountId or a.rejected = false))""";

  ProviderAccounts() {
    super(ProviderAccount.class, "provider account");
  }

  @Transactional(Transactional.TxType.SUPPORTS)
  public ProviderAccount of(AccountScoped work) {
    return get(work.tenant(), work.accountId());
  }

  /** Returns the accounts of every tenant, except the abandoned ones. */
  public List<ProviderAccount> all() {
    return kept().all();
  }

  /** The tenant's current and earlier accounts at one provider, oldest first. */
  List<ProviderAccount> allOf(TenantId tenant, String type) {
    return of(tenant).with("type", type).all();
  }

  /** The other tenants' accounts that have the same webhook key now. */
  public List<ProviderAccount> sharingKeyWith(ProviderAccount account) {
    return kept()
        .with("type", account.type())
        .with("webhookKeyHash", account.webhookKeyHash())
        .where("r.tenantId <> ?", account.tenant().value())
        .all();
  }

  Optional<ProviderAccount> current(TenantId tenant, String type) {
    return of(tenant).with("currentFor", type).one();
  }

  @Transactional(Transactional.TxType.SUPPORTS)
  public List<ProviderAccount> allCurrent(TenantId tenant) {
    return of(tenant).where("r.currentFor is not null").all();
  }

  Optional<ProviderAccount> ofMerchant(
      TenantId tenant, String type, String environment, String merchantId) {
    return of(tenant)
        .with("type", type)
        .with("environment", environment)
        .with("merchantId", merchantId)
        .one();
  }

  /** Searches every tenant, because a webhook names its merchant but not the tenant. */
  @Transactional(Transactional.TxType.SUPPORTS)
  public List<ProviderAccount> allOfMerchant(String type, String merchantId) {
    return ofAnyTenant().with("type", type).with("merchantId", merchantId).all();
  }

  public List<ProviderAccount> allOfType(String type) {
    return kept().with("type", type).all();
  }

  @Transactional(Transactional.TxType.SUPPORTS)
  public List<ProviderAccount> allOfType(TenantId tenant, String type) {
    return kept().with("tenantId", tenant.value()).with("type", type).all();
  }

  private Select<ProviderAccount> kept() {
    return ofAnyTenant().with("abandoned", false);
  }
}
