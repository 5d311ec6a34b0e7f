package io.tillhouse.payments.outbound.webhook;

import io.tillhouse.payments.input.HttpUrl;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of an endpoint to change. Those left out stay as they are. */
public record EndpointChange(
    @HttpUrl @Nullable String url,
    @Size(max = 100)
        @Nullable
            List<
                @NotNull @Pattern(regexp = NewEndpoint.FILTER, message = NewEndpoint.NOT_A_FILTER)
                String>
            events,
    @Size(max = 30)
        @Nullable List<@NotNull @Min(0) @Max(NewEndpoint.MAX_WAIT_SECONDS) Integer> retrySchedule,
    Endpoint.@Nullable Status status) {}
