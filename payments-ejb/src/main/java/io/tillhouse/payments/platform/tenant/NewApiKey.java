package io.tillhouse.payments.platform.tenant;

import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/** A request to create an API key. */
public record NewApiKey(@Size(min = 1, max = 200) @Nullable String name) {}
