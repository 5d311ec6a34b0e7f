package io.tillhouse.payments.admin.selftest;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request to run a self-test.
 *
 * @param provider null for every provider that the tenant has connected
 * @param checks the names of the checks to run, or null for all. The check of the credentials and
 *     the cleanup always run.
 */
public record NewSelfTest(
    @NotBlank @Size(max = 64) String tenantId,
    @Size(max = 64) @Nullable String provider,
    @Size(max = 200) @Nullable List<@NotBlank @Size(max = 100) String> checks) {}
