package io.tillhouse.payments.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds an entity's persistence unit, for code that serves the rows of every module. Each module
 * produces the entity manager of its own.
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
            unit ->
                unit.getMetamodel().getEntities().stream()
                    .anyMatch(entity -> entity.getJavaType().equals(type)))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(type + " is in no persistence unit"));
  }
}
