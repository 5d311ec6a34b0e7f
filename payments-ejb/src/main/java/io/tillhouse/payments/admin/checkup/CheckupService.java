package io.tillhouse.payments.admin.checkup;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.inbound.inbox.InboxEvents;
import io.tillhouse.payments.inbound.inbox.RefusedWebhook;
import io.tillhouse.payments.inbound.inbox.RefusedWebhooks;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.tenant.Tenant;
import io.tillhouse.payments.platform.tenant.Tenants;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderAccounts;
import io.tillhouse.payments.provider.account.ProviderRegistry;
import io.tillhouse.payments.provider.account.ProviderSetup;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.settings.Settings;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Checks a tenant's setup: tests its provider credentials, and looks at which webhooks have arrived
 * or been refused.
 */
@Stateless
@TransactionAttribute(NEVER)
public class CheckupService {
  private static final Duration RECENT = Duration.ofDays(1);
  private static final PageRequest ANY = PageRequest.newest(1);

  @Inject Tenants tenants;
  @Inject ProviderAccounts accounts;
  @Inject ProviderRegistry providers;
  @Inject ProviderSetup setup;
  @Inject Payments payments;
  @Inject InboxEvents inbox;
  @Inject RefusedWebhooks refused;
  @Inject DatabaseCheck database;
  @Inject MailCheck mail;
  @Inject Settings settings;
  @Inject BusinessClock clock;

  public List<Finding> ofAll() {
    List<Finding> findings = new ArrayList<>();
    Page.each(
        PageRequest.newest(PageRequest.MAX_LIMIT),
        tenants::list,
        tenant -> findings.addAll(ofTenant(tenant.id())));
    if (findings.isEmpty()) {
      findings.add(
          Finding.warning(
              "tenants", "There is none.", "Make one in the console, or with POST /tenants."));
    }
    recent(refused.ofUnknownMerchants())
        .forEach(
            count -> findings.add(Finding.warning("webhooks", describe(count), adviceOn(count))));
    findings.add(mail.ofServer());
    return findings;
  }

  public List<Finding> of(TenantId id) {
    return Stream.concat(ofTenant(id).stream(), Stream.of(mail.ofServer())).toList();
  }

  private List<Finding> ofTenant(TenantId id) {
    Tenant tenant = tenants.get(id);
    String name = nameOf(tenant);
    List<Finding> findings = new ArrayList<>();
    for (ProviderAccount account : accounts.allCurrent(id)) {
      String subject = name + ", " + providers.get(account.type()).name();
      if (providers.hasApi(account.type())) {
        findings.add(credentials(subject, account));
      }
      findings.add(notificationUrl(subject, tenant, account));
    }
    if (findings.isEmpty()) {
      findings.add(
          Finding.warning(
              name, "No provider is connected.", "Connect one in the console, under Providers."));
    }
    recent(refused.of(id))
        .forEach(count -> findings.add(Finding.warning(name, describe(count), adviceOn(count))));
    database.warningFor(tenant).ifPresent(findings::add);
    mail.warningFor(tenant).ifPresent(findings::add);
    return findings;
  }

  static String nameOf(Tenant tenant) {
    return tenant.view().name() + " (" + tenant.id() + ")";
  }

  private Finding credentials(String subject, ProviderAccount account) {
    ProviderSetup.Probe probe = setup.test(account);
    return probe.ok()
        ? Finding.ok(subject, "The credentials work.")
        : Finding.broken(
            subject,
            String.valueOf(probe.error()),
            "Unless the provider is down, save new credentials in the console, under Providers.");
  }

  private Finding notificationUrl(String subject, Tenant tenant, ProviderAccount account) {
    String url = account.notificationUrl(settings.publicUrl());
    if (tenant.isLive()
        && (!url.startsWith("https://") || url.matches("https://(localhost|127\\.|\\[::1]).*"))) {
      return Finding.broken(
          subject,
          "No provider will send webhooks to " + url + ".",
          "Set TILLHOUSE_PUBLIC_URL to a public https address, and give the provider the new URL.");
    }
    Optional<Instant> heard = inbox.lastArrivalFor(account);
    if (heard.isPresent()) {
      return Finding.ok(subject, "The last webhook came to " + url + " at " + heard.get() + ".");
    }
    return payments.ofAccount(account, ANY).data().isEmpty()
        ? Finding.ok(subject, "Webhooks are expected at " + url + ". Nothing has been sold yet.")
        : Finding.warning(
            subject,
            "There are payments, but no webhook has come in 30 days.",
            "Give the provider exactly this URL: " + url);
  }

  private Stream<RefusedWebhook.Count> recent(List<RefusedWebhook.Count> counts) {
    return counts.stream().filter(count -> count.lastAt().isAfter(clock.now().minus(RECENT)));
  }

  private static String describe(RefusedWebhook.Count count) {
    return "Webhooks refused: %d, the last at %s. %s"
        .formatted(count.times(), count.lastAt(), count.cause().explanation());
  }

  private static String adviceOn(RefusedWebhook.Count count) {
    return switch (count.cause()) {
      case NO_SIGNATURE -> "Have the proxy pass every header on.";
      case OTHER_URL ->
          "Save " + count.signedUrl() + " as the notification URL, or change it at the provider.";
      case OTHER_KEY ->
          "Copy the signature key from the provider again, and save it under Providers.";
      case UNKNOWN_MERCHANT ->
          "If a seller of yours sends them, connect their account or save their current key.";
    };
  }
}
