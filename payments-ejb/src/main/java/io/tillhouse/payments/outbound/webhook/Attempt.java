package io.tillhouse.payments.outbound.webhook;

import io.tillhouse.payments.outbound.webhook.http.ReceiverResponse;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One try at a delivery. It is stored before the call, and filled in after it. */
@Entity
class Attempt extends TenantEntity {
  private String deliveryId;
  private String eventId;
  private String endpointId;
  private int ordinal;
  private @Nullable Integer statusCode;
  private @Nullable Long latencyMs;
  private @Nullable String error;
  private @Nullable String responseBody;

  protected Attempt() {}

  Attempt(Delivery delivery, int ordinal, Instant now) {
    super(Ids.next("try"), delivery.tenant(), now);
    this.deliveryId = delivery.id();
    this.eventId = delivery.eventId();
    this.endpointId = delivery.endpointId();
    this.ordinal = ordinal;
  }

  void record(ReceiverResponse reply) {
    statusCode = reply.statusCode();
    latencyMs = reply.latencyMs();
    error = reply.error();
    responseBody = reply.body();
  }

  /** Its lease has run out, so whoever made it is taken to be dead. */
  void markLostIfUnfinished() {
    if (latencyMs == null) {
      error = "The server stopped before it knew the outcome";
    }
  }

  /** A receiver may have echoed what it was sent. */
  void forgetResponse() {
    responseBody = null;
  }

  int ordinal() {
    return ordinal;
  }

  AttemptView view() {
    return new AttemptView(
        id(),
        deliveryId,
        eventId,
        endpointId,
        ordinal,
        statusCode,
        latencyMs,
        error,
        responseBody,
        createdAt());
  }
}
