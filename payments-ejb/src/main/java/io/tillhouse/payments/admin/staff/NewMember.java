package io.tillhouse.payments.admin.staff;

import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/** A request to add a member of staff. Every role except operator needs a tenant. */
public record NewMember(
    @NotBlank @Email @Size(max = 254) String email,
    @NotNull Role role,
    @Nullable String tenantId) {}
