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
 * The base class of repositories. Outside a transaction, a returned row is a detached snapshot. To
 * change a row, {@link #lock} it inside a transaction. A frequent look-up that needs only one
 * statement is marked {@code SUPPORTS}, so that it does not start a transaction of its own.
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

  /**
   * Locks the row and changes it. Payments and refunds are changed through {@code
   * PaymentTransitions} and {@code RefundTransitions} instead.
   */
  public T change(T known, Consumer<T> change) {
    T row = lock(known.tenant(), known.id());
    change.accept(row);
    return row;
  }

  /**
   * Locks those of the rows that no other transaction has locked, and returns their ids. A later
   * {@link #get} of each in the same transaction needs no query.
   */
  @Transactional(Transactional.TxType.MANDATORY)
  public List<String> tryLock(TenantId tenant, List<String> ids) {
    return ids.isEmpty()
        ? List.of()
        : of(tenant).where("r.id in ?", ids).skipLocked().all().stream()
            .map(TenantEntity::id)
            .toList();
  }

  /**
   * Adds a row but leaves the insert until the commit. Use this when no other transaction can race
   * for the same unique key.
   */
  public T append(T row) {
    entityManager().persist(row);
    return row;
  }

  /**
   * Inserts the row at once, so that losing a race for a unique key fails here and not at the
   * commit.
   */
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

  /**
   * Writes the changes made so far. Use this where a unique key makes the order of writes matter.
   */
  @Transactional(Transactional.TxType.MANDATORY)
  public void flush() {
    entityManager().flush();
  }

  /**
   * Deletes the rows with one statement.
   *
   * @throws OptimisticLockException if another transaction has already removed any of them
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

  /**
   * A query across all tenants. Only a few look-ups need one, such as finding the tenant of an API
   * key.
   */
  protected Select<T> ofAnyTenant() {
    return new Select<>(entityManager(), type);
  }

  protected Refusal notFound() {
    return Errors.NOT_FOUND.because("There is no such " + noun + ".");
  }

  /**
   * A row that the transaction has already loaded needs no statement. If {@code find} returns
   * nothing, a query confirms that, because Hibernate's {@code find} also returns null if the
   * connection breaks during the call.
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
