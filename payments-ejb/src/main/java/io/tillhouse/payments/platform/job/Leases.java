package io.tillhouse.payments.platform.job;

import com.google.common.collect.Comparators;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.store.EntityManagers;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.SkipLocked;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.Query;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Grants leases with a conditional update, which exactly one caller wins on any database. The
 * background passes over a row that is locked, so that a stuck transaction delays only its own
 * rows.
 */
@ApplicationScoped
@Transactional
public class Leases {
  private static final String FREE = "(r.leasedUntil is null or r.leasedUntil <= :now)";
  private static final Duration MAX_BACK_OFF = Duration.ofHours(1);

  @Inject EntityManagers entityManagers;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;
  @Inject Settings settings;

  /**
   * Proposes leases on the free rows that have been due longest, leaving out the given tenants. The
   * caller holds none of these leases until it calls {@link #acquire}.
   */
  @Transactional(Transactional.TxType.SUPPORTS)
  List<Lease> candidates(
      Class<? extends JobEntity> type,
      Optional<String> pausedWhile,
      Set<String> exceptTenants,
      int limit) {
    return proposed(due(type, pausedWhile, exceptTenants).setMaxResults(limit));
  }

  /** Like {@link #candidates}, without the rows that are locked. It costs a write transaction. */
  List<Lease> unlockedCandidates(
      Class<? extends JobEntity> type,
      Optional<String> pausedWhile,
      Set<String> exceptTenants,
      int limit) {
    return proposed(SkipLocked.on(due(type, pausedWhile, exceptTenants)).setMaxResults(limit));
  }

  private TypedQuery<Object[]> due(
      Class<? extends JobEntity> type, Optional<String> pausedWhile, Set<String> exceptTenants) {
    String due =
        """
        select r.tenantId, r.id, r.tries from %s r
        where r.dueAt between :earliest and :now and %s %s order by r.dueAt
        """
            .formatted(
                type.getSimpleName(),
                FREE + pausedWhile.map(condition -> " and not " + condition).orElse(""),
                exceptTenants.isEmpty() ? "" : "and r.tenantId not in :except");
    TypedQuery<Object[]> query = entityManagers.of(type).createQuery(due, Object[].class);
    if (!exceptTenants.isEmpty()) {
      query.setParameter("except", exceptTenants);
    }
    return query.setParameter("earliest", Select.EARLIEST).setParameter("now", clock.now());
  }

  private List<Lease> proposed(TypedQuery<Object[]> due) {
    Instant now = clock.now();
    return due.getResultList().stream()
        .map(
            row ->
                new Lease(
                    new TenantId((String) row[0]), (String) row[1], end(now), (Integer) row[2]))
        .toList();
  }

  /** Tries to take each candidate lease, and returns those that nobody had taken or locked. */
  List<Lease> acquire(Class<? extends JobEntity> type, List<Lease> candidates) {
    Instant now = clock.now();
    String named = "select r.id from %s r where r.id in :ids".formatted(type.getSimpleName());
    List<String> locked =
        SkipLocked.on(entityManagers.of(type).createQuery(named, String.class))
            .setParameter("ids", candidates.stream().map(Lease::id).toList())
            .getResultList();
    return candidates.stream()
        .filter(candidate -> locked.contains(candidate.id()))
        .sorted(Comparator.comparing(Lease::id))
        .filter(candidate -> claim(type, candidate, now, "r.dueAt <= :now"))
        .toList();
  }

  /** The expiry time of a lease that begins now. */
  @Transactional(Transactional.TxType.SUPPORTS)
  Instant endOfNew() {
    return end(clock.now());
  }

  /** The backlog of rows with pending work, across all tenants. */
  public Backlog backlog(Class<? extends JobEntity> type) {
    String pending =
        "select count(r.owedSince), min(r.owedSince) from %s r where r.owedSince > :earliest";
    return Backlog.of(
        entityManagers
            .of(type)
            .createQuery(pending.formatted(type.getSimpleName()), Object[].class)
            .setParameter("earliest", Select.EARLIEST)
            .getSingleResult(),
        clock.now());
  }

  /**
   * Leases this row without waiting for it to fall due. Empty if the row is already leased, or has
   * nothing scheduled.
   */
  Optional<Lease> tryAcquire(Class<? extends JobEntity> type, TenantId tenant, String id) {
    Instant now = clock.now();
    Lease lease = new Lease(tenant, id, end(now), 0);
    return claim(type, lease, now, "r.dueAt is not null") ? Optional.of(lease) : Optional.empty();
  }

  /**
   * Returns the lease, and first extends it if too little time is left for one provider call. Empty
   * if the extension fails because the caller has lost the lease.
   */
  @Transactional(Transactional.TxType.SUPPORTS)
  Optional<Lease> renewed(Class<? extends JobEntity> type, Lease lease) {
    Instant now = clock.now();
    if (now.plus(settings.providerTimeout()).isBefore(lease.until())) {
      return Optional.of(lease);
    }
    Lease longer = new Lease(lease.tenant(), lease.id(), end(now), lease.tries());
    String renew =
        """
        update %s r set r.leasedUntil = :longer, r.rowVersion = r.rowVersion + 1
        where r.tenantId = :tenant and r.id = :id and r.leasedUntil = :until
        """;
    int renewed =
        transactions.call(
            () ->
                on(type, lease, renew.formatted(type.getSimpleName()))
                    .setParameter("longer", longer.until())
                    .executeUpdate());
    return renewed == 1 ? Optional.of(longer) : Optional.empty();
  }

  boolean isHeld(Class<? extends JobEntity> type, TenantId tenant, String id) {
    String held =
        "select r.id from %s r where r.tenantId = :tenant and r.id = :id and r.leasedUntil > :now";
    return !entityManagers
        .of(type)
        .createQuery(held.formatted(type.getSimpleName()), String.class)
        .setParameter("tenant", tenant.value())
        .setParameter("id", id)
        .setParameter("now", clock.now())
        .getResultList()
        .isEmpty();
  }

  /**
   * A row whose work has been pending for a long time.
   *
   * @param backingOff whether the row is waiting for a retry after a failed try
   */
  public record Overdue(TenantId tenant, String id, Instant owedSince, boolean backingOff) {}

  /** The rows whose work has been pending for longer than the given age, across all tenants. */
  public List<Overdue> pendingLongerThan(Class<? extends JobEntity> type, Duration age) {
    Instant now = clock.now();
    String overdue =
        """
        select r.tenantId, r.id, r.owedSince, r.dueAt from %s r
        where r.owedSince between :earliest and :cutoff
        """;
    return entityManagers
        .of(type)
        .createQuery(overdue.formatted(type.getSimpleName()), Object[].class)
        .setParameter("earliest", Select.EARLIEST)
        .setParameter("cutoff", now.minus(age))
        .getResultList()
        .stream()
        .map(
            row ->
                new Overdue(
                    new TenantId((String) row[0]),
                    (String) row[1],
                    (Instant) row[2],
                    now.isBefore((Instant) row[3])))
        .toList();
  }

  /**
   * Releases the lease after a try. If the row is still due, its work did not get done, so the next
   * try is scheduled with back-off.
   */
  void release(Class<? extends JobEntity> type, Lease lease) {
    release(type, lease, backOff(settings.recoverAfter(), lease.tries()), 1);
  }

  /**
   * Releases the lease after a try that does not count. A row that is still due waits this long.
   */
  void postpone(Class<? extends JobEntity> type, Lease lease, Duration wait) {
    release(type, lease, wait, 0);
  }

  private void release(Class<? extends JobEntity> type, Lease lease, Duration wait, int tries) {
    Instant now = clock.now();
    String release =
        """
        update %s r set r.leasedUntil = null, r.rowVersion = r.rowVersion + 1,
          r.tries = case when r.dueAt <= :now then r.tries + %d else r.tries end,
          r.dueAt = case when r.dueAt <= :now then :retryAt else r.dueAt end
        where r.tenantId = :tenant and r.id = :id and r.leasedUntil = :until
        """;
    on(type, lease, release.formatted(type.getSimpleName(), tries))
        .setParameter("now", now)
        .setParameter("retryAt", now.plus(wait).truncatedTo(ChronoUnit.MILLIS))
        .executeUpdate();
  }

  /**
   * Releases the lease on a row that was not tried. The row keeps its due time and count of tries.
   */
  void giveBack(Class<? extends JobEntity> type, Lease lease) {
    String giveBack =
        """
        update %s r set r.leasedUntil = null, r.rowVersion = r.rowVersion + 1
        where r.tenantId = :tenant and r.id = :id and r.leasedUntil = :until
        """;
    on(type, lease, giveBack.formatted(type.getSimpleName())).executeUpdate();
  }

  /** The wait before a retry: the first wait, doubled for each earlier try, up to an hour. */
  static Duration backOff(Duration first, int earlierTries) {
    Duration doubled = first.multipliedBy(1L << Math.min(earlierTries, 20));
    return Comparators.min(doubled, MAX_BACK_OFF);
  }

  private boolean claim(
      Class<? extends JobEntity> type, Lease lease, Instant now, String condition) {
    String claim =
        """
        update %s r set r.leasedUntil = :until, r.rowVersion = r.rowVersion + 1
        where r.tenantId = :tenant and r.id = :id and %s and %s
        """;
    return on(type, lease, claim.formatted(type.getSimpleName(), condition, FREE))
            .setParameter("now", now)
            .executeUpdate()
        == 1;
  }

  private Query on(Class<? extends JobEntity> type, Lease lease, String jpql) {
    return entityManagers
        .of(type)
        .createQuery(jpql)
        .setParameter("tenant", lease.tenant().value())
        .setParameter("id", lease.id())
        .setParameter("until", lease.until());
  }

  private Instant end(Instant now) {
    return now.plus(settings.recoverAfter())
        .plus(settings.providerTimeout())
        .truncatedTo(ChronoUnit.MILLIS);
  }
}
