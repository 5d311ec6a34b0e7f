package io.tillhouse.catalog.imports;

import io.tillhouse.catalog.imports.file.Row;
import io.tillhouse.catalog.imports.file.RowChunks;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import jakarta.persistence.Entity;
import java.util.List;

/** Some rows that an import has yet to apply. They may be personal data. */
@Entity
class ImportChunk extends TenantEntity {
  @SuppressWarnings("UnusedVariable") // Only queries read it.
  private String importId;

  private String content;

  protected ImportChunk() {}

  /** Its id is greater than that of any chunk that this node made before it. */
  ImportChunk(ImportJob job, String content) {
    super(Ids.next("imc"), job.tenant(), job.createdAt());
    this.importId = job.id();
    this.content = content;
  }

  List<Row> rows() {
    return RowChunks.rowsIn(content);
  }
}
