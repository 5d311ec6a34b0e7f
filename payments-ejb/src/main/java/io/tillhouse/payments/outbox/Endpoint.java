package io.tillhouse.payments.outbox;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.secret.Vault;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.TenantRow;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An address at which an app takes its events. */
@Entity
public class Endpoint extends TenantRow {
  /** Whether deliveries are being sent. */
  public enum Status {
    ACTIVE,
    PAUSED,
    DISABLED
  }

  private String url;
  private String format;
  private String subscription;
  private String sealedSecret;

  @Enumerated(EnumType.STRING)
  private Status status;

  private boolean deleted;

  protected Endpoint() {}

  Endpoint(
      TenantId tenant,
      String url,
      String format,
      Subscription subscription,
      String secret,
      Vault vault,
      Instant now) {
    super(Ids.next("ep"), tenant, now);
    this.url = url;
    this.format = format;
    this.subscription = Json.write(subscription);
    this.sealedSecret = vault.seal(id(), secret);
    this.status = Status.ACTIVE;
  }

  /** The row stays, because the log refers to it. */
  void delete() {
    deleted = true;
    status = Status.DISABLED;
  }

  String url() {
    return url;
  }

  String format() {
    return format;
  }

  Status status() {
    return status;
  }

  boolean isDeleted() {
    return deleted;
  }

  Subscription subscription() {
    return Json.read(subscription, Subscription.class);
  }

  List<String> secrets(Vault vault) {
    return List.of(vault.open(id(), sealedSecret, String.class));
  }

  public EndpointView view() {
    return viewShowing(null);
  }

  EndpointView viewShowing(@Nullable String secret) {
    Subscription wanted = subscription();
    return new EndpointView(
        id(), url, format, wanted.events(), wanted.retrySchedule(), status, createdAt(), secret);
  }
}
