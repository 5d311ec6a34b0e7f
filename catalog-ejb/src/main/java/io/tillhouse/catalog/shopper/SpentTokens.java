package io.tillhouse.catalog.shopper;

import io.tillhouse.catalog.store.CatalogRepository;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * The tokens that no longer count. A token is known by its content, which has only one spelling.
 */
@ApplicationScoped
class SpentTokens extends CatalogRepository<SpentToken> {
  @Inject BusinessClock clock;

  SpentTokens() {
    super(SpentToken.class, "token");
  }

  @Transactional(Transactional.TxType.SUPPORTS)
  boolean isSpent(TenantId tenant, Record token) {
    return of(tenant).with("id", digestOf(token)).exists();
  }

  /** Returns false if it was spent already. The primary key decides a race. */
  @Transactional(Transactional.TxType.MANDATORY)
  boolean spend(TenantId tenant, Record token, Instant expiresAt) {
    if (isSpent(tenant, token)) {
      return false;
    }
    add(new SpentToken(digestOf(token), tenant, expiresAt, clock.now()));
    return true;
  }

  void removeExpired() {
    entityManager()
        .createQuery("delete from SpentToken r where r.expiresAt < :now")
        .setParameter("now", clock.now())
        .executeUpdate();
  }

  private static String digestOf(Record token) {
    return DigestUtils.sha256Hex(Json.write(token));
  }
}
