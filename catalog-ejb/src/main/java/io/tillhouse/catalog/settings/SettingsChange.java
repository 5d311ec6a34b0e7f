package io.tillhouse.catalog.settings;

import io.tillhouse.payments.money.CurrencyCode;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.money.pricing.TaxRounding;
import io.tillhouse.payments.platform.storefront.StorefrontChange;
import io.tillhouse.payments.platform.tenant.MailSwitches;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/**
 * The settings to change. Those left out stay as they are, and a null price ends the sale of
 * articles. Null also clears the legal name, the tax number or the address.
 */
public record SettingsChange(
    @Size(max = 200) @Pattern(regexp = "[\\s\\S]*\\S[\\s\\S]*", message = "must not be blank")
        @Nullable String name,
    @Nullable String timeZone,
    @Nullable String checkoutTtl,
    @Nullable Object releaseAfter,
    @Valid @Nullable Price articlePrice,
    @Nullable TaxRounding taxRounding,
    @Size(max = 200) @Nullable String legalName,
    @Size(max = 50) @Nullable String taxNumber,
    @Size(max = 1000) @Nullable String address,
    @Valid @Nullable StorefrontChange store,
    @Nullable MailSwitches emails) {

  public static SettingsChange ofStore(StorefrontChange store) {
    return new SettingsChange(null, null, null, null, null, null, null, null, null, store, null);
  }

  /** A price as a request gives it. */
  public record Price(
      @NotNull @Min(1) @Max(Money.MAX_AMOUNT) Long amount,
      @NotNull @CurrencyCode String currency) {}
}
