package io.tillhouse.payments.outbound.webhook;

import io.tillhouse.payments.json.ApiObject;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A delivery in the API, with its attempts from first to last. */
public record DeliveryView(
    String id,
    String eventId,
    String eventType,
    String endpointId,
    Delivery.Status status,
    @Nullable Instant nextAttemptAt,
    List<AttemptView> attempts,
    Instant createdAt)
    implements ApiObject {}
