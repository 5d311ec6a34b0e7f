package io.tillhouse.payments.outbound.webhook;

import io.tillhouse.payments.input.HttpUrl;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request to create an endpoint. */
public record NewEndpoint(
    @NotNull @HttpUrl String url,
    @Nullable String format,
    @Size(max = 100)
        @Nullable List<@NotNull @Pattern(regexp = FILTER, message = NOT_A_FILTER) String> events,
    @Size(min = 8, max = 255) @Nullable String secret,
    @Size(max = 30) @Nullable List<@NotNull @Min(0) @Max(MAX_WAIT_SECONDS) Integer> retrySchedule) {
  static final String FILTER = "\\*|[a-z_]{1,40}\\.([a-z_]{1,40}|\\*)";
  static final String NOT_A_FILTER =
      "must be an event's name, such as purchase.granted, or a group, such as payment.*";
  static final int MAX_WAIT_SECONDS = 7 * 24 * 60 * 60;

  @Override
  public String toString() {
    return "NewEndpoint[" + format + "]";
  }
}
