package io.tillhouse.payments.platform.trail;

import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One line in the trail of a payment, a refund or a checkout. It is only a record: no decision
 * depends on it.
 */
@Entity
@Table(name = "step")
public class TrailEntry extends TenantEntity {
  /** What kind of thing happened. */
  public enum Kind {
    PROVIDER_CALL,
    STATE_CHANGE
  }

  @SuppressWarnings("UnusedVariable")
  private String subjectId;

  @Enumerated(EnumType.STRING)
  private Kind kind;

  private String summary;
  private @Nullable String outcome;

  protected TrailEntry() {}

  public TrailEntry(TenantEntity subject, Kind kind, String summary, Instant now) {
    super(Ids.next("step"), subject.tenant(), now);
    this.subjectId = subject.id();
    this.kind = kind;
    this.summary = summary;
  }

  public TrailEntry endedWith(@Nullable String result) {
    outcome = result;
    return this;
  }

  public Kind kind() {
    return kind;
  }

  public String summary() {
    return summary;
  }

  public @Nullable String outcome() {
    return outcome;
  }
}
