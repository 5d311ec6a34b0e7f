package io.tillhouse.catalog.imports;

import com.google.common.collect.Lists;
import io.tillhouse.catalog.store.CatalogRepository;
import io.tillhouse.payments.store.Select;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** The stored keys. */
@ApplicationScoped
class ImportKeys extends CatalogRepository<ImportKey> {
  private static final int DELETED_AT_ONCE = 2000;

  ImportKeys() {
    super(ImportKey.class, "key");
  }

  /** A key's id is of one import, and so of one tenant. */
  List<ImportKey> withIds(List<String> ids) {
    return Lists.partition(ids, Select.MAX_IN_LIST).stream()
        .flatMap(some -> ofAnyTenant().where("r.id in ?", some).all().stream())
        .toList();
  }

  void appendAll(List<ImportKey> keys) {
    keys.forEach(entityManager()::persist);
  }

  /** Returns whether there were any to delete. */
  boolean removeSomeOf(ImportJob job) {
    List<String> ids =
        entityManager()
            .createQuery("select r.id from ImportKey r where r.importId = :import", String.class)
            .setParameter("import", job.id())
            .setMaxResults(DELETED_AT_ONCE)
            .getResultList();
    for (List<String> some : Lists.partition(ids, Select.MAX_IN_LIST)) {
      entityManager()
          .createQuery("delete from ImportKey r where r.id in :ids")
          .setParameter("ids", some)
          .executeUpdate();
    }
    return !ids.isEmpty();
  }
}
