package io.tillhouse.catalog.tax;

import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/**
 * A tax rate as the app submits it. A new rate needs every field, and an existing one keeps those
 * that are left out.
 *
 * @param percent a string or a number, such as "8.875"
 * @param inclusive whether a product's price includes the tax. Otherwise the tax is added.
 */
public record TaxRateDetails(
    @Size(max = 100) @Pattern(regexp = "[\\s\\S]*\\S[\\s\\S]*", message = "must not be blank")
        @Nullable String name,
    @Nullable Object percent,
    @Nullable Boolean inclusive) {}
