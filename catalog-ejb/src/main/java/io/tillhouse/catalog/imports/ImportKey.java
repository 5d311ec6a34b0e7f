package io.tillhouse.catalog.imports;

import io.tillhouse.payments.store.TenantEntity;
import jakarta.persistence.Entity;

/** Says that a row of a running import has named something: a customer, an address or a product. */
@Entity
class ImportKey extends TenantEntity {
  @SuppressWarnings("UnusedVariable") // Only queries read it.
  private String importId;

  private int firstRow;
  private String digest;

  protected ImportKey() {}

  ImportKey(String id, ImportJob job, int firstRow, String digest) {
    super(id, job.tenant(), job.createdAt());
    this.importId = job.id();
    this.firstRow = firstRow;
    this.digest = digest;
  }

  int firstRow() {
    return firstRow;
  }

  /** A hash of what the row said about it. */
  String digest() {
    return digest;
  }
}
