package io.tillhouse.payments.platform.tenant;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;
import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.input.Durations;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.installation.Installations;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes tenants and keeps their settings. */
@Stateless
public class Tenants {
  private static final Duration MIN_CHECKOUT_TTL = Duration.ofSeconds(1);
  private static final Duration MAX_CHECKOUT_TTL = Duration.ofDays(365);

  @PersistenceContext(unitName = "payments")
  EntityManager entityManager;

  @Inject Installations installations;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  private record TenantKey(TenantId id) {}

  public Tenant create(NewTenant request) {
    ZoneId zone = zone(requireNonNullElse(request.timeZone(), "UTC"));
    Tenant tenant = new Tenant(request.name(), request.mode(), zone, clock.now());
    if (tenant.isLive()) {
      installations.admitLiveTenant();
    }
    entityManager.persist(tenant);
    entityManager.flush();
    return tenant;
  }

  public Tenant get(TenantId id) {
    return select()
        .with("id", id.value())
        .one()
        .orElseThrow(() -> Errors.NOT_FOUND.because("There is no such tenant."));
  }

  /** As {@link #get}, but with one statement however often a transaction asks. */
  @TransactionAttribute(MANDATORY)
  public Tenant getCached(TenantId id) {
    return transactions.remembered(new TenantKey(id), () -> get(id));
  }

  /**
   * Locks the tenant's row until the caller's transaction ends, so that changes to the tenant's
   * set-up happen one at a time.
   */
  @TransactionAttribute(MANDATORY)
  public Tenant lock(TenantId id) {
    return select().with("id", id.value()).locked().one().orElseThrow();
  }

  public boolean isEmpty() {
    return !select().exists();
  }

  public Page<Tenant> list(PageRequest pageRequest) {
    return select().page(pageRequest, tenant -> tenant.id().value());
  }

  /** Changes the settings that are given and leaves the others. */
  public Tenant change(
      TenantId id,
      @Nullable String name,
      @Nullable String timeZone,
      @Nullable String checkoutTtl,
      @Nullable Object releaseAfter) {
    Tenant tenant = lock(id);
    Optional.ofNullable(name).ifPresent(tenant::rename);
    Optional.ofNullable(timeZone).map(Tenants::zone).ifPresent(tenant::changeTimeZone);
    Optional.ofNullable(checkoutTtl)
        .map(text -> Durations.parse("checkout_ttl", text, MIN_CHECKOUT_TTL, MAX_CHECKOUT_TTL))
        .ifPresent(tenant::keepCheckoutsOpenFor);
    Optional.ofNullable(releaseAfter).map(ReleaseRule::parse).ifPresent(tenant::releaseGoodsAfter);
    return tenant;
  }

  private Select<Tenant> select() {
    return new Select<>(entityManager, Tenant.class);
  }

  private static ZoneId zone(String name) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException e) {
      throw Errors.INVALID_FIELD.at("time_zone", "time_zone must be a name such as Europe/Paris");
    }
  }
}
