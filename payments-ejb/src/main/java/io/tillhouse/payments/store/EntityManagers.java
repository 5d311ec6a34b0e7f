package io.tillhouse.payments.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the entity manager for an entity class, for code that works on the rows of every module.
 * Each module has a CDI producer for its own entity manager.
 */
@ApplicationScoped
public class EntityManagers {
  private final Map<Class<?>, EntityManager> known = new ConcurrentHashMap<>();

  @Inject Instance<EntityManager> all;

  public EntityManager of(Class<? extends TenantEntity> type) {
    return known.computeIfAbsent(type, this::find);
  }

  private EntityManager find(Class<?> type) {
    return all.stream()
        .filter(
            entityManager ->
                entityManager.getMetamodel().getEntities().stream()
                    .anyMatch(entity -> entity.getJavaType().equals(type)))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(type + " is in no persistence unit"));
  }
}
