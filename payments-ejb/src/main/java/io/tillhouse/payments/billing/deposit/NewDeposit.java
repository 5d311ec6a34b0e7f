package io.tillhouse.payments.billing.deposit;

import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.input.Metadata;
import io.tillhouse.payments.money.CurrencyCode;
import io.tillhouse.payments.money.Money;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request for a deposit. Nothing is charged until it is confirmed. */
public record NewDeposit(
    @NotNull @Valid Buyer customer,
    @NotNull @Min(1) @Max(Money.MAX_AMOUNT) Long amount,
    @NotNull @CurrencyCode String currency,
    @Size(max = 255) @Nullable String reference,
    @Size(max = 500) @Nullable String description,
    @Metadata @Nullable Map<String, String> metadata) {}
