package io.tillhouse.payments.platform.tenant;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/** A request to create a tenant. */
public record NewTenant(
    @NotBlank @Size(max = 200) String name, @NotNull Tenant.Mode mode, @Nullable String timeZone) {}
