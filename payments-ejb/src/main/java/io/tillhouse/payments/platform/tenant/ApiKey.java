package io.tillhouse.payments.platform.tenant;

import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * A tenant's bearer key. Only its hash is stored. The key is random, so it needs no slow password
 * hash.
 */
@Entity
public class ApiKey extends TenantEntity {
  /** Whether the API still accepts the key. */
  public enum Status {
    ACTIVE,
    REVOKED
  }

  private String name;

  @SuppressWarnings("UnusedVariable")
  private String keyHash;

  private String lastFour;

  @Enumerated(EnumType.STRING)
  private Status status;

  protected ApiKey() {}

  ApiKey(TenantId tenant, String name, String key, Instant now) {
    super(Ids.next("key"), tenant, now);
    this.name = name;
    this.keyHash = DigestUtils.sha256Hex(key);
    this.lastFour = key.substring(key.length() - 4);
    this.status = Status.ACTIVE;
  }

  void revoke() {
    status = Status.REVOKED;
  }

  public ApiKeyView view() {
    return viewShowing(null);
  }

  ApiKeyView viewShowing(@Nullable String key) {
    return new ApiKeyView(id(), name, lastFour, status, createdAt(), key);
  }
}
