package io.tillhouse.payments.provider;

/** What a tenant copied from the provider's dashboard. Stored encrypted, and never printed. */
public record Credentials(
    String environment,
    boolean live,
    String applicationId,
    String locationId,
    String accessToken,
    String webhookKey) {
  @Override
  public String toString() {
    return "Credentials[" + environment + ", " + locationId + "]";
  }
}
