package io.tillhouse.payments.platform.tenant;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.tillhouse.payments.json.ApiObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A tenant in the API. Its first key is shown once, when it is made. */
public record TenantView(
    String id,
    String name,
    Tenant.Mode mode,
    String timeZone,
    Instant createdAt,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String apiKey)
    implements ApiObject {

  public TenantView withApiKey(@Nullable String key) {
    return new TenantView(id, name, mode, timeZone, createdAt, key);
  }
}
