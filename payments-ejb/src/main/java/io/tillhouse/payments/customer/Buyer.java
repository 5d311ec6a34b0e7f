package io.tillhouse.payments.customer;

import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/**
 * A customer's details as a request gives them.
 *
 * @param id the app's own user id
 */
public record Buyer(
    @NotBlank @Size(max = 255) String id,
    @NotBlank @Email @Size(max = 254) String email,
    @Size(max = 300) @Nullable String name) {}
