package io.tillhouse.payments.provider.account;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.json.Editable;
import io.tillhouse.payments.money.HomeCountry;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.JobEntity;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.provider.Credentials;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * One merchant in one environment of one provider. A tenant has one current account for each
 * provider. Earlier accounts are kept, with their credentials, so that their pending work can
 * finish.
 */
@Entity
public class ProviderAccount extends JobEntity implements AccountScoped {
  /**
   * A restore can reactivate plans that were cancelled after the backup. This pause gives staff
   * time to cancel them again.
   */
  private static final Duration PAUSE_AFTER_RESTORE = Duration.ofHours(24);

  /** How long a provider is trusted to remember an idempotency key. Providers do not say. */
  public static final Duration KEYS_KEPT_FOR = Duration.ofHours(1);

  private String type;

  /**
   * Equals the type on the current account, and is null on the others. A unique key on it allows
   * only one current account for each provider.
   */
  private @Nullable String currentFor;

  private String environment;
  private @Nullable String merchantId;
  private @Nullable String locationId;

  /**
   * Every location that the account has sold through, separated by spaces. Money can still arrive
   * at any of them.
   */
  private String allLocations = "";

  /** The currencies that the account takes, separated by spaces. */
  private @Nullable String currency;

  private @Nullable String country;

  private String sealedCredentials;
  private String webhookKeyHash;
  private @Nullable String notificationUrl;
  private boolean enabled;
  private boolean rejected;

  /** True from when credentials are saved until they are seen to work. */
  private boolean unchecked;

  /**
   * True for a replaced account that left nothing at its provider, such as one with a mistyped key.
   * It is not reconciled or audited, and gets no webhooks.
   */
  private boolean abandoned;

  /** By the real clock and not the test clock, like every time that is sent to a provider. */
  private Instant connectedAt;

  private Instant reconciledUpTo;

  /** True from a restore until the next reconciliation. */
  private boolean behind;

  /** Whether the next reconciliation has to start from the backup again. */
  private boolean rereadsSinceBackup;

  private @Nullable Instant debitsPausedUntil;
  private @Nullable Instant backedUpAt;
  private @Nullable Instant restoredAt;

  protected ProviderAccount() {}

  ProviderAccount(
      TenantId tenant,
      String type,
      Credentials credentials,
      SecretCipher cipher,
      BusinessClock clock) {
    super(Ids.next("acct"), tenant, clock.now());
    this.connectedAt = clock.realNow();
    this.reconciledUpTo = connectedAt;
    this.type = type;
    this.unchecked = true;
    this.environment = credentials.environment();
    this.locationId = credentials.locationId();
    this.sealedCredentials = cipher.seal(id(), credentials);
    this.webhookKeyHash = DigestUtils.sha256Hex(credentials.webhookKey());
  }

  void useCredentials(Credentials credentials, SecretCipher cipher) {
    if (!credentials.equals(credentials(cipher))) {
      unchecked = true;
      rejected = false;
      sealedCredentials = cipher.seal(id(), credentials);
      webhookKeyHash = DigestUtils.sha256Hex(credentials.webhookKey());
    }
  }

  /** Made from the sealed text, so that it gives no means of testing a guess at a secret. */
  String credentialsTag() {
    return Editable.tagOf(sealedCredentials);
  }

  String etag() {
    return Editable.tagOf(sealedCredentials, notificationUrl, enabled);
  }

  void identifyAs(Gateway.Merchant merchant) {
    merchantId = merchant.id();
    locationId = merchant.locationId();
    currency = merchant.currency();
    locateIn(merchant.country());
    if (!locations().contains(merchant.locationId())) {
      allLocations = (allLocations + " " + locationId).strip();
    }
  }

  void locateIn(@Nullable String reported) {
    country = reported;
  }

  /** Until the provider has been asked, this is the country that issues the account's currency. */
  Optional<String> country() {
    return Optional.ofNullable(country)
        .or(() -> currencies().stream().findFirst().flatMap(HomeCountry::of));
  }

  void limitTo(List<String> currencies) {
    currency = currencies.isEmpty() ? null : String.join(" ", currencies);
  }

  void makeCurrent(@Nullable String ownNotificationUrl, boolean takesNewSales) {
    currentFor = type;
    notificationUrl = ownNotificationUrl;
    enabled = takesNewSales;
    abandoned = false;
  }

  void switchSales(boolean on) {
    enabled = on;
  }

  /**
   * Schedules the first reconciliation, unless one is scheduled already. An account that is not
   * identified yet is reconciled at once.
   */
  void reconcileAt(Instant time) {
    if (dueAt() == null) {
      scheduleCheck(time);
    }
  }

  public void beginReconciling(Instant now) {
    if (rereadsSinceBackup && backedUpAt != null && backedUpAt.isBefore(reconciledUpTo)) {
      reconciledUpTo = backedUpAt;
    }
    rereadsSinceBackup = false;
    if (!hasPendingWork() && !abandoned) {
      scheduleWork(now);
    }
  }

  public void markReconciled(Instant upTo, Instant next) {
    reconciledUpTo = upTo;
    if (!abandoned) {
      scheduleCheck(rereadsSinceBackup ? upTo : next);
    }
  }

  public void markCaughtUp(Instant now) {
    behind = false;
    debitsPausedUntil = now.plus(PAUSE_AFTER_RESTORE);
  }

  /** Returns when plans may be debited again, or empty if debits are not paused. */
  public Optional<Instant> debitsPausedUntil(Instant now) {
    return Optional.ofNullable(debitsPausedUntil).filter(now::isBefore);
  }

  public boolean awaitsReconciliation() {
    return behind;
  }

  /** Whether the time falls between the backup that was last restored and its restore. */
  public boolean fellBetweenBackupAndRestore(Instant time) {
    return backedUpAt != null
        && restoredAt != null
        && time.isAfter(backedUpAt)
        && time.isBefore(restoredAt);
  }

  public boolean wasRestored() {
    return restoredAt != null;
  }

  /**
   * The time of the restored backup, if the provider's records since then are still unread and the
   * provider may have forgotten the idempotency keys of that time.
   */
  public Optional<Instant> unreadSinceOldBackup(Instant realNow) {
    return Optional.ofNullable(backedUpAt)
        .filter(time -> behind && time.plus(KEYS_KEPT_FOR).isBefore(realNow));
  }

  public void reconcileAgainSinceBackup(Instant now) {
    rereadsSinceBackup = true;
    if (!hasPendingWork() && !abandoned) {
      scheduleCheck(now);
    }
  }

  public Instant reconciledUpTo() {
    return reconciledUpTo;
  }

  public Instant connectedAt() {
    return connectedAt;
  }

  void retire() {
    currentFor = null;
  }

  void abandon() {
    abandoned = true;
    behind = false;
    unschedule();
  }

  void markRejected() {
    rejected = true;
  }

  void markAccepted() {
    rejected = false;
    unchecked = false;
  }

  @Override
  public String accountId() {
    return id();
  }

  public String type() {
    return type;
  }

  /**
   * Whether the account has no merchant and no location, so that only the webhook key shows which
   * webhooks belong to it.
   */
  public boolean isKnownByKey() {
    return locationId == null;
  }

  /**
   * True only for an account that was set up from environment variables and has not reached its
   * provider yet.
   */
  public boolean awaitsIdentity() {
    return merchantId == null && !isKnownByKey();
  }

  public Optional<String> merchantId() {
    return Optional.ofNullable(merchantId);
  }

  public @Nullable String locationId() {
    return locationId;
  }

  public List<String> locations() {
    if (isKnownByKey()) {
      return List.of(Gateway.NO_LOCATION);
    }
    return allLocations.isEmpty() ? List.of() : List.of(allLocations.split(" "));
  }

  String webhookKeyHash() {
    return webhookKeyHash;
  }

  public Credentials credentials(SecretCipher cipher) {
    return cipher.open(id(), sealedCredentials, Credentials.class);
  }

  /**
   * The webhook URL that the provider was given, and includes in its signature. It is never read
   * from a request.
   */
  public String notificationUrl(URI publicUrl) {
    return requireNonNullElse(notificationUrl, defaultNotificationUrl(publicUrl, type));
  }

  public static String defaultNotificationUrl(URI publicUrl, String type) {
    return publicUrl + "/api/v1/webhooks/" + type;
  }

  String environment() {
    return environment;
  }

  public List<String> currencies() {
    return currency == null ? List.of() : List.of(currency.split(" "));
  }

  /** If neither a location nor the adapter names any currency, the provider decides. */
  public boolean takes(String wanted) {
    return currency == null ? isKnownByKey() : currencies().contains(wanted);
  }

  public boolean isCurrent() {
    return currentFor != null;
  }

  boolean isEnabled() {
    return enabled;
  }

  boolean isRejected() {
    return rejected;
  }

  boolean isUnchecked() {
    return unchecked;
  }

  boolean isAbandoned() {
    return abandoned;
  }
}
