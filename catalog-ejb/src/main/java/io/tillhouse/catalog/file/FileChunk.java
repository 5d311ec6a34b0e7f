package io.tillhouse.catalog.file;

import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import jakarta.persistence.Entity;

/** One piece of a file's bytes. */
@Entity
class FileChunk extends TenantEntity {
  /** Of every chunk but a file's last. A download holds one chunk in memory. */
  static final int BYTES = 128 << 10;

  @SuppressWarnings("UnusedVariable") // Only queries read it.
  private String fileId;

  private byte[] content;

  protected FileChunk() {}

  FileChunk(StoredFile file, int number, byte[] content) {
    super(idOf(file.id(), number), file.tenant(), file.createdAt());
    this.fileId = file.id();
    this.content = content;
  }

  /** Chunks are numbered from 0. */
  static String idOf(String fileId, int number) {
    return Ids.retyped("chunk", fileId) + "_" + number;
  }

  byte[] content() {
    return content;
  }
}
