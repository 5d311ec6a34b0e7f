package io.tillhouse.payments.provider.paystack;

import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.Credentials;
import io.tillhouse.payments.provider.ProviderSettings;
import io.tillhouse.payments.provider.SettingsForm;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tenant's Paystack set-up, as the API takes it. */
record PaystackSettings(
    @NotNull
        @Pattern(
            regexp = "[!-~]{1,1024}",
            message = "must be copied from Paystack as it is, without spaces")
        String secretKey,
    @Nullable Boolean enabled)
    implements ProviderSettings {

  static SettingsForm form(boolean live) {
    return new SettingsForm(
        "The "
            + (live ? "live" : "test")
            + " secret key, from API Keys & Webhooks in Paystack's settings. It also signs Paystack's webhooks.",
        List.of(SettingsForm.Field.secret("secret_key", "Secret key", Credentials::accessToken)),
        typed -> new PaystackSettings(typed.text("secret_key"), typed.enabled()));
  }

  @Override
  public Credentials credentials(boolean liveTenant) {
    if (secretKey.startsWith("pk_")) {
      throw Errors.INVALID_FIELD.at(
          "secret_key", "secret_key is Paystack's public key. The secret one starts with sk_");
    }
    if (secretKey.startsWith(liveTenant ? "sk_test_" : "sk_live_")) {
      throw Errors.INVALID_FIELD.at(
          "secret_key",
          liveTenant
              ? "A live tenant cannot use a test key."
              : "A test tenant cannot use a live key.");
    }
    return new Credentials(
        liveTenant ? "production" : "sandbox", liveTenant, null, null, secretKey, secretKey, null);
  }

  @Override
  public String toString() {
    return "PaystackSettings[]";
  }
}
