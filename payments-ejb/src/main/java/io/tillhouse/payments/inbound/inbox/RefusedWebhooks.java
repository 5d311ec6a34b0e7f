package io.tillhouse.payments.inbound.inbox;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.inbound.inbox.RefusedWebhook.Cause;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.provider.Provider;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.settings.Settings;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Counts webhooks whose signature was refused, and works out which setting is most likely wrong.
 */
@Stateless
public class RefusedWebhooks {
  @PersistenceContext(unitName = "payments")
  EntityManager entityManager;

  @Inject SecretCipher cipher;
  @Inject Settings settings;
  @Inject BusinessClock clock;

  /**
   * Counts a webhook that names the account's merchant but that the account's key does not verify.
   */
  public void count(Provider provider, ProviderAccount account, IncomingWebhook webhook) {
    String signature = webhook.signature();
    if (signature == null) {
      count(account.tenant().value(), Cause.NO_SIGNATURE, null);
      return;
    }
    String key = account.credentials(cipher).webhookKey();
    String signedUrl =
        Stream.of(
                account.notificationUrl(settings.publicUrl()),
                ProviderAccount.defaultNotificationUrl(settings.publicUrl(), provider.type()),
                webhook.url())
            .flatMap(RefusedWebhooks::variantsOf)
            .filter(url -> provider.isSigned(webhook.bytes(), signature, key, url))
            .findFirst()
            .orElse(null);
    count(
        account.tenant().value(), signedUrl == null ? Cause.OTHER_KEY : Cause.OTHER_URL, signedUrl);
  }

  public void countUnknownMerchant() {
    count(null, Cause.UNKNOWN_MERCHANT, null);
  }

  public List<RefusedWebhook.Count> of(TenantId tenant) {
    return counts(select().with("tenantId", tenant.value()));
  }

  public List<RefusedWebhook.Count> ofUnknownMerchants() {
    return counts(select().with("cause", Cause.UNKNOWN_MERCHANT));
  }

  /** Resets the tenant's counts, for example after the cause has been fixed. */
  public void clear(TenantId tenant) {
    select().with("tenantId", tenant.value()).locked().all().forEach(entityManager::remove);
  }

  private void count(@Nullable String tenantId, Cause cause, @Nullable String signedUrl) {
    String id = requireNonNullElse(tenantId, "") + ":" + cause;
    RefusedWebhook row =
        select()
            .with("id", id)
            .locked()
            .one()
            .orElseGet(() -> new RefusedWebhook(id, tenantId, cause, clock.now()));
    row.countOne(signedUrl, clock.now());
    entityManager.persist(row);
    entityManager.flush();
  }

  /** Returns the URL with http and with https, each with and without a trailing slash. */
  private static Stream<String> variantsOf(String url) {
    String bare = url.replaceFirst("^https?", "").replaceFirst("/$", "");
    return Stream.of("https" + bare, "https" + bare + "/", "http" + bare, "http" + bare + "/");
  }

  private Select<RefusedWebhook> select() {
    return new Select<>(entityManager, RefusedWebhook.class);
  }

  private static List<RefusedWebhook.Count> counts(Select<RefusedWebhook> rows) {
    return rows.all().stream().map(RefusedWebhook::count).toList();
  }
}
