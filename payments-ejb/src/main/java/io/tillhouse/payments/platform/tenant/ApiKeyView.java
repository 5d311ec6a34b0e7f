package io.tillhouse.payments.platform.tenant;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.tillhouse.payments.json.ApiObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A key in the API. The key itself is shown once, when it is made. */
public record ApiKeyView(
    String id,
    String name,
    String last4,
    ApiKey.Status status,
    Instant createdAt,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String apiKey)
    implements ApiObject {}
