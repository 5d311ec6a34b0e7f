package io.tillhouse.settings;

import inet.ipaddr.IPAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.SecretKey;

/**
 * The settings of the deployed application. The launcher has checked them and filled in the missing
 * ones.
 */
public record Settings(
    URI publicUrl,
    List<String> otherHosts,
    TrustedProxies trustedProxies,
    SecretKey masterKey,
    Optional<SecretKey> secondMasterKey,
    String operatorKey,
    Optional<URI> squareUrl,
    Optional<URI> paystackUrl,
    Optional<SmtpSettings> smtp,
    Duration providerTimeout,
    Duration recoverAfter,
    Duration reconcileEvery,
    List<IPAddress> webhookAllow,
    int rateLimit,
    boolean jsonLogs,
    boolean logRequests,
    boolean testClock,
    Optional<FirstTenant> firstTenant) {

  /**
   * Reads every setting by its full name, such as {@code TILLHOUSE_PUBLIC_URL}.
   *
   * @throws BadSetting for the first one that is missing or unusable
   */
  public static Settings read(Function<String, Optional<String>> source) {
    var values = new Values(source);
    return new Settings(
        required("TILLHOUSE_PUBLIC_URL", values::baseUrl),
        values.list("TILLHOUSE_OTHER_HOSTS"),
        new TrustedProxies(values.addressRanges("TILLHOUSE_TRUSTED_PROXIES")),
        required("TILLHOUSE_MASTER_KEY", values::aesKey),
        values.aesKey("TILLHOUSE_SECOND_MASTER_KEY"),
        required("TILLHOUSE_OPERATOR_KEY", values::bearerKey),
        values.baseUrl("TILLHOUSE_SQUARE_URL"),
        values.baseUrl("TILLHOUSE_PAYSTACK_URL"),
        SmtpSettings.read(values),
        values.duration("TILLHOUSE_PROVIDER_TIMEOUT").orElse(Duration.ofSeconds(20)),
        values.duration("TILLHOUSE_RECOVER_AFTER").orElse(Duration.ofSeconds(30)),
        values.duration("TILLHOUSE_RECONCILE_EVERY").orElse(Duration.ofMinutes(5)),
        values.addressRanges("TILLHOUSE_WEBHOOK_ALLOW"),
        values.number("TILLHOUSE_RATE_LIMIT", 0, Integer.MAX_VALUE).orElse(1000),
        values.oneOf("TILLHOUSE_LOG_FORMAT", "text", "json").orElse("text").equals("json"),
        values.flag("TILLHOUSE_LOG_REQUESTS").orElse(false),
        values.flag("TILLHOUSE_TEST_CLOCK").orElse(false),
        FirstTenant.read(values));
  }

  /** The names by which staff and apps reach the server, in lower case. */
  public Set<String> serverHosts() {
    return Stream.concat(Stream.of(publicUrl.getHost()), otherHosts.stream())
        .map(host -> host.toLowerCase(Locale.ROOT))
        .collect(Collectors.toSet());
  }

  private static <T> T required(String name, Function<String, Optional<T>> reader) {
    return reader.apply(name).orElseThrow(() -> new BadSetting(name, "is not set"));
  }

  /**
   * The Square account, read from {@code SQUARE_*}, for the tenant that is created when the
   * database is empty.
   */
  public record FirstTenant(
      String accessToken,
      String applicationId,
      String locationId,
      String webhookSignatureKey,
      boolean production) {

    /** The settings that describe the account. Either all of them must be set, or none. */
    public static final List<String> NAMES =
        List.of(
            "SQUARE_ACCESS_TOKEN",
            "SQUARE_APPLICATION_ID",
            "SQUARE_LOCATION_ID",
            "SQUARE_WEBHOOK_SIGNATURE_KEY",
            "SQUARE_ENVIRONMENT");

    private static Optional<FirstTenant> read(Values values) {
      var missing = NAMES.stream().filter(name -> values.text(name).isEmpty()).toList();
      if (missing.equals(NAMES)) {
        return Optional.empty();
      }
      if (!missing.isEmpty()) {
        throw new BadSetting(
            String.join(", ", missing), "must be set along with the other SQUARE_* settings");
      }
      var environment = values.oneOf("SQUARE_ENVIRONMENT", "sandbox", "production").orElseThrow();
      return Optional.of(
          new FirstTenant(
              required("SQUARE_ACCESS_TOKEN", values::text),
              required("SQUARE_APPLICATION_ID", values::text),
              required("SQUARE_LOCATION_ID", values::text),
              required("SQUARE_WEBHOOK_SIGNATURE_KEY", values::text),
              environment.equals("production")));
    }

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
