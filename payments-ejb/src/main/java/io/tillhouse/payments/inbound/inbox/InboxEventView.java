package io.tillhouse.payments.inbound.inbox;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A stored webhook as staff see it. Its body stays sealed, since it may name a saved card. */
public record InboxEventView(
    String id,
    String type,
    @Nullable String providerPaymentId,
    boolean processed,
    @Nullable String lastError,
    @Nullable Instant nextTryAt,
    Instant receivedAt) {}
