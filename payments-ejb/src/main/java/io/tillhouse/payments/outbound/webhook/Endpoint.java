package io.tillhouse.payments.outbound.webhook;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.outbound.webhook.http.Reply;
import io.tillhouse.payments.platform.secret.Vault;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.TenantRow;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An address at which an app takes its events. */
@Entity
public class Endpoint extends TenantRow {
  private static final Duration GIVE_UP_AFTER = Duration.ofDays(5);

  /** A paused endpoint collects deliveries for later. A disabled one gets none. */
  public enum Status {
    ACTIVE,
    PAUSED,
    DISABLED
  }

  private String url;
  private String format;
  private String subscription;
  private String sealedSecrets;

  @Enumerated(EnumType.STRING)
  private Status status;

  private @Nullable Instant failingSince;

  @SuppressWarnings("UnusedVariable")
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
    this.sealedSecrets = vault.seal(id(), new Secrets(secret, List.of()));
    this.status = Status.ACTIVE;
  }

  void moveTo(String newUrl) {
    failingSince = newUrl.equals(url) ? failingSince : null;
    url = newUrl;
  }

  void subscribeTo(Subscription wanted) {
    subscription = Json.write(wanted);
  }

  void switchTo(Status next) {
    failingSince = next == status ? failingSince : null;
    status = next;
  }

  void rotateTo(String secret, Vault vault, Instant now) {
    sealedSecrets = vault.seal(id(), secrets(vault).rotatedTo(secret, now));
  }

  /** The row stays, because the log refers to it. */
  void delete() {
    deleted = true;
    status = Status.DISABLED;
  }

  /** Notes how an attempt went. Returns the reason, if the endpoint should now be disabled. */
  Optional<String> note(Reply reply, Instant now) {
    failingSince = reply.isDelivery() ? null : requireNonNullElse(failingSince, now);
    if (failingSince == null || status != Status.ACTIVE) {
      return Optional.empty();
    }
    if (reply.isGone()) {
      return Optional.of("it answered 410 Gone");
    }
    return now.isBefore(failingSince.plus(GIVE_UP_AFTER))
        ? Optional.empty()
        : Optional.of("every attempt has failed since " + failingSince);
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

  Subscription subscription() {
    return Json.read(subscription, Subscription.class);
  }

  Secrets secrets(Vault vault) {
    return vault.open(id(), sealedSecrets, Secrets.class);
  }

  public EndpointView view() {
    return viewShowing(null);
  }

  EndpointView viewShowing(@Nullable String secret) {
    Subscription wanted = subscription();
    return new EndpointView(
        id(),
        url,
        format,
        wanted.events(),
        wanted.retrySchedule(),
        status,
        failingSince,
        createdAt(),
        secret);
  }
}
