package io.tillhouse.catalog.imports;

import io.tillhouse.catalog.imports.file.RowChunks;
import io.tillhouse.catalog.store.CatalogRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Objects;
import java.util.Optional;

/** The stored chunks. */
@ApplicationScoped
class ImportChunks extends CatalogRepository<ImportChunk> {
  ImportChunks() {
    super(ImportChunk.class, "chunk");
  }

  /** Each chunk is let go once it is written, so that a large file is not in memory twice. */
  @Transactional(Transactional.TxType.MANDATORY)
  void store(ImportJob job, RowChunks rows) {
    job.expect(rows.rows());
    rows.chunks().forEach(content -> entityManager().detach(add(new ImportChunk(job, content))));
  }

  Optional<ImportChunk> next(ImportJob job) {
    return entityManager()
        .createQuery("select min(r.id) from ImportChunk r where r.importId = :import", String.class)
        .setParameter("import", job.id())
        .getResultList()
        .stream()
        .filter(Objects::nonNull)
        .findFirst()
        .map(id -> get(job.tenant(), id));
  }
}
