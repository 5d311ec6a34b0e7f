package io.tillhouse.payments.provider;

import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.money.AmountUnit;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tenant's settings for a {@link Reporter}, as the API receives them.
 *
 * @param amountUnit the unit to assume for amounts whose unit the provider does not document
 */
public record ReporterSettings(
    @NotNull @Pattern(regexp = "[!-~]{1,1024}", message = "must be copied as it is, without spaces")
        String webhookSecret,
    @NotNull AmountUnit amountUnit,
    @Nullable Boolean enabled)
    implements ProviderSettings {

  public static SettingsForm form(String hint, String unitHint) {
    return new SettingsForm(
        hint,
        List.of(
            SettingsForm.Field.secret("webhook_secret", "Webhook secret", Credentials::webhookKey),
            SettingsForm.Field.choice(
                "amount_unit", "Unit of amounts", AmountUnit.class, unitHint)),
        typed ->
            new ReporterSettings(
                typed.text("webhook_secret"),
                requireNonNull(
                    Fields.choice("amount_unit", typed.text("amount_unit"), AmountUnit.class)),
                typed.enabled()));
  }

  @Override
  public Credentials credentials(boolean liveTenant) {
    return new Credentials(
        liveTenant ? "production" : "sandbox",
        liveTenant,
        null,
        null,
        null,
        webhookSecret,
        amountUnit);
  }

  @Override
  public String toString() {
    return "ReporterSettings[" + amountUnit + "]";
  }
}
