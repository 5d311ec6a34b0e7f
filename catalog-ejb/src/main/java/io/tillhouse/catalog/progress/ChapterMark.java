package io.tillhouse.catalog.progress;

import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one customer has done with one chapter. It outlives a chapter that is removed. */
@Entity
class ChapterMark extends TenantEntity {
  @SuppressWarnings("UnusedVariable") // Only queries read it.
  private String customerId;

  @SuppressWarnings("UnusedVariable") // Only queries read it.
  private String productId;

  private String chapterId;
  private boolean completed;
  private @Nullable Instant markedAt;
  private @Nullable Instant openedAt;

  protected ChapterMark() {}

  ChapterMark(TenantId tenant, String customerId, String productId, String chapterId, Instant now) {
    super(Ids.next("mark"), tenant, now);
    this.customerId = customerId;
    this.productId = productId;
    this.chapterId = chapterId;
  }

  void mark(boolean isCompleted, Instant now) {
    completed = isCompleted;
    markedAt = now;
  }

  void open(Instant now) {
    openedAt = now;
  }

  String chapterId() {
    return chapterId;
  }

  boolean isCompleted() {
    return completed;
  }

  Optional<Instant> markedAt() {
    return Optional.ofNullable(markedAt);
  }

  Optional<Instant> openedAt() {
    return Optional.ofNullable(openedAt);
  }
}
