package io.tillhouse.payments.store;

import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.OptimisticLockException;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The base of a repository. Outside a transaction, what it returns is a detached snapshot. To
 * change a row, {@link #lock} it inside one. A busy look-up of one statement is marked {@code
 * SUPPORTS}, which spares it a transaction of its own.
 */
@Transactional
public abstract class Repository<T extends TenantEntity> {
  private final Class<T> type;
  private final String noun;

  protected Repository(Class<T> type, String noun) {
    this.type = type;
    this.noun = noun;
  }

  protected abstract EntityManager entityManager();

  @Transactional(Transactional.TxType.SUPPORTS)
  public Optional<T> find(TenantId tenant, String id) {
    return byId(tenant, id, LockModeType.NONE);
  }

  @Transactional(Transactional.TxType.SUPPORTS)
  public T get(TenantId tenant, String id) {
    return find(tenant, id).orElseThrow(this::notFound);
  }

  @Transactional(Transactional.TxType.MANDATORY)
  public T lock(TenantId tenant, String id) {
    return byId(tenant, id, LockModeType.PESSIMISTIC_WRITE).orElseThrow(this::notFound);
  }

  /** Changes the row under its lock. Payments and refunds go through their effects instead. */
  public T change(T known, Consumer<T> change) {
    T row = lock(known.tenant(), known.id());
    change.accept(row);
    return row;
  }

  /** Reads the rows with one statement, so that the transaction can then get each for free. */
  @Transactional(Transactional.TxType.MANDATORY)
  public void load(TenantId tenant, List<String> ids) {
    if (ids.size() > 1) {
      of(tenant).where("r.id in ?", ids).all();
    }
  }

  /** Leaves the insert to the commit, for a row that races nobody. */
  public T append(T row) {
    entityManager().persist(row);
    return row;
  }

  /** Inserts at once, so that a lost race for a unique key shows here and not at the commit. */
  public T add(T row) {
    entityManager().persist(row);
    entityManager().flush();
    return row;
  }

  @Transactional(Transactional.TxType.MANDATORY)
  public void remove(T row) {
    entityManager().remove(row);
    entityManager().flush();
  }

  /** Writes the changes so far, where a unique key makes their order matter. */
  @Transactional(Transactional.TxType.MANDATORY)
  public void flush() {
    entityManager().flush();
  }

  /**
   * With one statement. If another transaction has removed any of them, this one has lost a race.
   */
  protected void removeAll(List<T> rows) {
    int removed =
        entityManager()
            .createQuery("delete from " + type.getSimpleName() + " r where r.id in :ids")
            .setParameter("ids", rows.stream().map(TenantEntity::id).toList())
            .executeUpdate();
    if (removed != rows.size()) {
      throw new OptimisticLockException("Someone else has removed a " + noun);
    }
  }

  protected Select<T> of(TenantId tenant) {
    return ofAnyTenant().with("tenantId", tenant.value());
  }

  protected Select<T> on(AccountScoped account) {
    return of(account.tenant()).with("accountId", account.accountId());
  }

  /** For the few look-ups whose very purpose is to learn the tenant. */
  protected Select<T> ofAnyTenant() {
    return new Select<>(entityManager(), type);
  }

  protected Refusal notFound() {
    return Errors.NOT_FOUND.because("There is no such " + noun + ".");
  }

  /**
   * A row that the transaction already has costs no statement. A miss is confirmed by a query,
   * because Hibernate's {@code find} also answers null when the connection breaks under it.
   */
  private Optional<T> byId(TenantId tenant, String id, LockModeType lock) {
    return Optional.ofNullable(entityManager().find(type, id, lock))
        .filter(row -> row.tenant().equals(tenant))
        .or(
            () -> {
              Select<T> named = of(tenant).with("id", id);
              return (lock == LockModeType.NONE ? named : named.locked()).one();
            });
  }
}
