package io.tillhouse.payments.store;

import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.Optional;

/**
 * The base of a repository. Outside a transaction, what it returns is a detached snapshot. To
 * change a row, {@link #lock} it inside one.
 */
@Transactional
public abstract class Rows<T extends TenantRow> {
  private final Class<T> type;
  private final String noun;

  protected Rows(Class<T> type, String noun) {
    this.type = type;
    this.noun = noun;
  }

  protected abstract EntityManager entityManager();

  public Optional<T> find(TenantId tenant, String id) {
    return of(tenant).with("id", id).one();
  }

  public T get(TenantId tenant, String id) {
    return find(tenant, id).orElseThrow(this::notFound);
  }

  @Transactional(Transactional.TxType.MANDATORY)
  public T lock(TenantId tenant, String id) {
    return of(tenant).with("id", id).locked().one().orElseThrow(this::notFound);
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

  protected Select<T> of(TenantId tenant) {
    return ofAnyTenant().with("tenantId", tenant.value());
  }

  /** For the few look-ups whose very purpose is to learn the tenant. */
  protected Select<T> ofAnyTenant() {
    return new Select<>(entityManager(), type);
  }

  protected Refusal notFound() {
    return Errors.NOT_FOUND.because("There is no such " + noun + ".");
  }
}
