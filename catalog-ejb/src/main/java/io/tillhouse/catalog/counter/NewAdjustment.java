package io.tillhouse.catalog.counter;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

/**
 * A request to correct a counter, for example for sales that no provider saw.
 *
 * @param itemCount how many items to add, or to take off if it is negative
 */
public record NewAdjustment(
    @NotNull @Min(-1_000_000) @Max(1_000_000) Long itemCount,
    @NotBlank @Size(max = 500) String reason) {}
