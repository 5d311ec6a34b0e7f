package io.tillhouse.payments.provider;

import io.tillhouse.payments.money.AmountUnit;
import org.jspecify.annotations.Nullable;

/**
 * The credentials that a tenant copied from the provider's dashboard. They are stored encrypted and
 * never printed.
 *
 * @param locationId null if the provider has no merchants and locations to tell apart. Tillhouse
 *     then stores the credentials without calling the provider, and uses the webhook key to tell
 *     which account a webhook belongs to.
 * @param webhookKey the key with which the provider signs webhooks
 * @param amountUnit the unit of amounts in webhooks, or null if the provider documents its units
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
