package io.tillhouse.catalog.counter;

import io.tillhouse.payments.money.CurrencyCode;
import io.tillhouse.payments.money.Money;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request for a counter.
 *
 * @param itemNames the items that count; none means every item
 */
public record NewCounter(
    @NotBlank @Size(max = 100) String name,
    @Size(max = 100) @Nullable List<@NotBlank @Size(max = 512) String> itemNames,
    @NotNull @Min(1) @Max(Money.MAX_AMOUNT) Long amountPerItem,
    @NotNull @CurrencyCode String currency,
    @Size(max = 300) @Nullable String message,
    @Min(1) @Max(Money.MAX_AMOUNT) @Nullable Long goalAmount,
    @Nullable Boolean subtractRefunds) {}
