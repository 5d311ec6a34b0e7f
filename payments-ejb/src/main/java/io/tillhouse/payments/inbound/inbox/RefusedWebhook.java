package io.tillhouse.payments.inbound.inbox;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Counts the webhooks that were refused for one cause. An unauthenticated sender can raise the
 * count, but cannot make the table grow with each request.
 */
@Entity
public class RefusedWebhook {
  /** The most likely reason why a signature did not match. */
  public enum Cause {
    NO_SIGNATURE(
        "The signature header was missing. A proxy may be dropping it, or the sender was not the provider."),
    OTHER_URL(
        "The key is right, but the provider signs another notification URL than the one saved here."),
    OTHER_KEY(
        "The saved signature key is not this subscription's, or a proxy changes the body or the URL."),
    UNKNOWN_MERCHANT("It named no merchant that is connected to this server.");

    private final String explanation;

    Cause(String explanation) {
      this.explanation = explanation;
    }

    public String explanation() {
      return explanation;
    }
  }

  /** A count as staff see it, with the URL that was signed if that is known. */
  public record Count(Cause cause, long times, Instant lastAt, @Nullable String signedUrl) {}

  @Id
  @SuppressWarnings("UnusedVariable")
  private String id;

  /** Null if the webhooks named no known merchant. */
  @SuppressWarnings("UnusedVariable")
  private @Nullable String tenantId;

  @Enumerated(EnumType.STRING)
  private Cause cause;

  private long times;
  private Instant lastAt;
  private @Nullable String signedUrl;

  protected RefusedWebhook() {}

  RefusedWebhook(String id, @Nullable String tenantId, Cause cause, Instant now) {
    this.id = id;
    this.tenantId = tenantId;
    this.cause = cause;
    this.lastAt = now;
  }

  void countOne(@Nullable String url, Instant now) {
    times++;
    lastAt = now;
    signedUrl = url;
  }

  Count count() {
    return new Count(cause, times, lastAt, signedUrl);
  }
}
