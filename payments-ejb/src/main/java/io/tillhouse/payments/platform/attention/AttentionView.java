package io.tillhouse.payments.platform.attention;

import io.tillhouse.payments.json.ApiObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An attention item in the API. */
public record AttentionView(
    String id,
    Reason reason,
    String objectId,
    String detail,
    String wayOut,
    AttentionItem.Status status,
    Instant createdAt,
    @Nullable Instant resolvedAt,
    long version)
    implements ApiObject {}
