package io.tillhouse.settings;

import inet.ipaddr.IPAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javax.crypto.SecretKey;

/** What the deployed application needs to know. The launcher has checked and completed it. */
public record Settings(
    URI publicUrl,
    SecretKey masterKey,
    String operatorKey,
    Optional<URI> squareUrl,
    Duration providerTimeout,
    Duration recoverAfter,
    Duration reconcileEvery,
    List<IPAddress> webhookAllow,
    int rateLimit,
    boolean testClock,
    Optional<FirstTenant> firstTenant) {

  /** The Square account, from {@code SQUARE_*}, of the tenant made on an empty database. */
  public record FirstTenant(
      String accessToken,
      String applicationId,
      String locationId,
      String webhookSignatureKey,
      boolean production) {
    @Override
    public String toString() {
      return "FirstTenant[" + locationId + "]";
    }
  }

  @Override
  public String toString() {
    return "Settings[" + publicUrl + "]";
  }
}
