package io.tillhouse.payments.platform.tenant;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.secret.Crypto;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.PaymentsRepository;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.HexFormat;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** Issues, checks and revokes API keys. */
@ApplicationScoped
public class ApiKeys extends PaymentsRepository<ApiKey> {
  @Inject Tenants tenants;
  @Inject BusinessClock clock;

  ApiKeys() {
    super(ApiKey.class, "API key");
  }

  public ApiKeyView issue(TenantId tenant, @Nullable String name) {
    String prefix = tenants.get(tenant).isLive() ? "th_live_" : "th_test_";
    String key = prefix + HexFormat.of().formatHex(Crypto.randomBytes(24));
    return add(new ApiKey(tenant, requireNonNullElse(name, "Default"), key, clock.now()))
        .viewShowing(key);
  }

  @Transactional(Transactional.TxType.SUPPORTS)
  public Optional<TenantId> tenantOf(String key) {
    return ofAnyTenant()
        .with("keyHash", DigestUtils.sha256Hex(key))
        .with("status", ApiKey.Status.ACTIVE)
        .one()
        .map(ApiKey::tenant);
  }

  public ApiKey revoke(TenantId tenant, String id) {
    ApiKey key = lock(tenant, id);
    key.revoke();
    return key;
  }

  public Page<ApiKey> list(TenantId tenant, PageRequest pageRequest) {
    return of(tenant)
        .filter("status", pageRequest.status(ApiKey.Status.class))
        .page(pageRequest, ApiKey::id);
  }
}
