package io.tillhouse.payments.provider.square;

import io.tillhouse.payments.input.HttpUrl;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.Credentials;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import org.jspecify.annotations.Nullable;

/** A tenant's Square set-up, as the API takes it. */
public record SquareSettings(
    @NotBlank @Pattern(regexp = TOKEN, message = NOT_A_TOKEN) String applicationId,
    @NotBlank @Pattern(regexp = TOKEN, message = NOT_A_TOKEN) String accessToken,
    @NotBlank @Pattern(regexp = "[\\w-]{1,64}", message = "must be a Square location id, or main")
        String locationId,
    @NotBlank @Pattern(regexp = TOKEN, message = NOT_A_TOKEN) String webhookSignatureKey,
    @NotNull Environment environment,
    @HttpUrl @Nullable String notificationUrl,
    @Nullable Boolean enabled) {

  public static final String TYPE = "square";

  private static final String TOKEN = "[!-~]{1,1024}";
  private static final String NOT_A_TOKEN = "must be copied from Square as it is, without spaces";

  /** Which of Square's two worlds the credentials belong to. */
  public enum Environment {
    SANDBOX,
    PRODUCTION
  }

  public Credentials credentials() {
    boolean live = environment == Environment.PRODUCTION;
    // Square's application ids say which world they are from.
    if (applicationId.startsWith(live ? "sandbox-" : "sq0idp-")) {
      throw Errors.INVALID_FIELD.at(
          "application_id",
          "application_id is not from Square's " + Json.name(environment) + " environment");
    }
    return new Credentials(
        Json.name(environment), live, applicationId, locationId, accessToken, webhookSignatureKey);
  }

  @Override
  public String toString() {
    return "SquareSettings[" + environment + ", " + locationId + "]";
  }
}
