package io.tillhouse.catalog.file;

import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import java.time.Instant;

/** What is known about a file. Its bytes are in {@link FileChunk}s, and neither ever changes. */
@Entity
class StoredFile extends TenantEntity {
  private String name;
  private long byteCount;
  private String contentType;

  protected StoredFile() {}

  StoredFile(TenantId tenant, String name, byte[] content, Instant now) {
    super(Ids.next("file"), tenant, now);
    this.name = name;
    this.byteCount = content.length;
    this.contentType = ContentTypes.of(content);
  }

  FileView view() {
    return new FileView(id(), name, byteCount, contentType, createdAt());
  }
}
