package io.tillhouse.payments.customer;

import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/**
 * What an app or staff can set on a customer.
 *
 * @param name null keeps the stored name, and an empty one removes it
 */
public record CustomerDetails(
    @NotBlank @Email @Size(max = 254) String email, @Size(max = 300) @Nullable String name) {}
