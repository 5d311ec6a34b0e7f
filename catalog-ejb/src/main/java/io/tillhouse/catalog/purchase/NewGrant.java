package io.tillhouse.catalog.purchase;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.json.TimeDeserializer;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A request to give a customer a product without a payment.
 *
 * @param expiresAt when the access ends, or null for never
 */
public record NewGrant(
    @NotNull @Valid Buyer customer,
    @NotBlank @Size(max = 100) String productId,
    @Size(max = GrantService.MAX_REASON) @Nullable String reason,
    @JsonDeserialize(using = TimeDeserializer.class) @Nullable Instant expiresAt) {}
