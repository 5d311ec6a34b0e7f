package io.tillhouse.catalog.counter;

import io.tillhouse.payments.money.Money;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields of a counter to change. The totals counted so far stay as they are. */
public record CounterChange(
    @Size(max = 100) @Nullable String name,
    @Size(max = 100) @Nullable List<@NotBlank @Size(max = 512) String> itemNames,
    @Min(1) @Max(Money.MAX_AMOUNT) @Nullable Long amountPerItem,
    @Size(max = 300) @Nullable String message,
    @Min(1) @Max(Money.MAX_AMOUNT) @Nullable Long goalAmount,
    @Nullable Boolean subtractRefunds) {}
