package io.tillhouse.catalog.file;

import io.tillhouse.catalog.store.CatalogRepository;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;

/** A tenant's files. */
@ApplicationScoped
class StoredFiles extends CatalogRepository<StoredFile> {
  StoredFiles() {
    super(StoredFile.class, "file");
  }

  @Transactional(Transactional.TxType.MANDATORY)
  Optional<StoredFile> lockIfKnown(TenantId tenant, String id) {
    return of(tenant).with("id", id).locked().one();
  }

  Page<StoredFile> list(TenantId tenant, PageRequest pageRequest) {
    return of(tenant).page(pageRequest, StoredFile::id);
  }
}
