package io.tillhouse.payments.admin.erasure;

import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs JPQL on one tenant's rows of an entity, under the alias {@code r}. A condition or an
 * assignment may use the parameters {@code :customer} and {@code :pseudonym}.
 */
public record ErasureQueries(EntityManager entityManager, DataSubject subject) {
  /** Returns the attribute's non-null values from the rows that meet the condition. */
  public List<String> select(String attribute, String entity, String condition) {
    String jpql =
        "select r.%1$s from %2$s r where r.tenantId = :tenant and r.%1$s is not null and (%3$s) order by r.id";
    return bound(
            entityManager.createQuery(jpql.formatted(attribute, entity, condition), String.class))
        .getResultList();
  }

  /**
   * Replaces the customer's id with the pseudonym, and applies the further assignments to the same
   * rows. Returns the ids of those rows.
   */
  public List<String> pseudonymize(String entity, String customer, String... assignments) {
    update(
        entity,
        "r." + customer + " = :customer",
        Stream.concat(Stream.of("r." + customer + " = :pseudonym"), Stream.of(assignments))
            .collect(Collectors.joining(", ")));
    return select("id", entity, "r." + customer + " = :pseudonym");
  }

  public void update(String entity, String condition, String assignments) {
    String jpql =
        "update %s r set %s, r.rowVersion = r.rowVersion + 1 where r.tenantId = :tenant and (%s)";
    bound(entityManager.createQuery(jpql.formatted(entity, assignments, condition)))
        .executeUpdate();
  }

  void delete(String entity, String condition) {
    String jpql = "delete from %s r where r.tenantId = :tenant and (%s)";
    bound(entityManager.createQuery(jpql.formatted(entity, condition))).executeUpdate();
  }

  private <Q extends Query> Q bound(Q query) {
    Map<String, String> values =
        Map.of(
            "tenant", subject.tenant().value(),
            "customer", subject.customerId(),
            "pseudonym", subject.pseudonym());
    query
        .getParameters()
        .forEach(used -> query.setParameter(used.getName(), values.get(used.getName())));
    return query;
  }
}
