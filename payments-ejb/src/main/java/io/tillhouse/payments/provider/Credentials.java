package io.tillhouse.payments.provider;

import io.tillhouse.payments.money.AmountUnit;
import org.jspecify.annotations.Nullable;

/**
 * What a tenant copied from the provider's dashboard. Stored encrypted, and never printed.
 *
 * @param locationId null where the provider has no merchants and locations to tell apart. Such
 *     credentials are stored without a call, and their webhook key says whose an event is.
 * @param amountUnit null where the provider documents its units
 */
public record Credentials(
    String environment,
    boolean live,
    @Nullable String applicationId,
    @Nullable String locationId,
    @Nullable String accessToken,
    String webhookKey,
    @Nullable AmountUnit amountUnit) {
  @Override
  public String toString() {
    return "Credentials[" + environment + ", " + locationId + "]";
  }
}
