package io.tillhouse.pages.admin.settings;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.pages.admin.desk.Changes;
import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Form;
import io.tillhouse.pages.admin.desk.Outcome;
import io.tillhouse.payments.account.ProviderAccount;
import io.tillhouse.payments.account.ProviderSetup;
import io.tillhouse.payments.account.ProviderView;
import io.tillhouse.payments.account.Providers;
import io.tillhouse.payments.account.Registry;
import io.tillhouse.payments.input.Constraints;
import io.tillhouse.payments.provider.Credentials;
import io.tillhouse.payments.provider.square.SquareSettings;
import io.tillhouse.settings.Settings;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;

/** The tenant's Square account. Secrets go in, and never come out. */
@Named
@RequestScoped
public class ProvidersPage {
  @Inject Desk desk;
  @Inject Form form;
  @Inject Changes changes;
  @Inject Registry registry;
  @Inject Providers providers;
  @Inject ProviderSetup setup;
  @Inject Constraints constraints;
  @Inject Settings settings;
  private ProviderView square;

  @PostConstruct
  void load() {
    square = registry.describe(desk.tenantId(), SquareSettings.TYPE);
  }

  public String getTitle() {
    return "Providers";
  }

  public ProviderView getSquare() {
    return square;
  }

  public List<String> getEvents() {
    return providers.get(SquareSettings.TYPE).webhookEvents();
  }

  /** Empty while the default is in use, so that it goes on following the server's public URL. */
  public String getOwnNotificationUrl() {
    return square
            .notificationUrl()
            .equals(
                ProviderAccount.defaultNotificationUrl(settings.publicUrl(), SquareSettings.TYPE))
        ? ""
        : square.notificationUrl();
  }

  public void save() {
    changes.inSteps(
        () -> {
          Optional<Credentials> saved = setup.saved(desk.tenantId(), SquareSettings.TYPE);
          SquareSettings typed =
              constraints.check(
                  new SquareSettings(
                      form.text("application_id"),
                      secret("access_token", saved.map(Credentials::accessToken)),
                      // It may have been saved as "main", and switching off must not look like a
                      // change.
                      saved
                          .map(Credentials::locationId)
                          .filter(same -> form.text("location_id").equals(square.locationId()))
                          .orElse(form.text("location_id")),
                      secret("webhook_signature_key", saved.map(Credentials::webhookKey)),
                      desk.getTenant().isLive()
                          ? SquareSettings.Environment.PRODUCTION
                          : SquareSettings.Environment.SANDBOX,
                      form.optional("notification_url"),
                      null));
          Credentials credentials = typed.credentials();
          changes.log(Outcome.done("Asked to save Square: " + summary(), null));
          setup.save(
              desk.tenantId(),
              SquareSettings.TYPE,
              credentials,
              typed.notificationUrl(),
              form.checked("enabled"));
          return Outcome.done("Saved the Square account", null);
        });
  }

  public void test() {
    changes.inSteps(
        () -> {
          ProviderSetup.Probe probe = setup.test(desk.tenantId(), SquareSettings.TYPE);
          return probe.ok()
              ? Outcome.done("Square accepts these credentials", null)
              : Outcome.warning("The test failed. " + probe.error());
        });
  }

  private String secret(String name, Optional<String> saved) {
    return requireNonNullElse(form.optional(name), saved.orElse(""));
  }

  private String summary() {
    return "location "
        + form.text("location_id")
        + (form.optional("access_token") == null ? "" : ", a new access token")
        + (form.optional("webhook_signature_key") == null ? "" : ", a new signature key")
        + (form.checked("enabled") ? "" : ", switched off");
  }
}
