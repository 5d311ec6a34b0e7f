package io.tillhouse.payments.admin.startup;

import io.tillhouse.payments.platform.installation.Installations;
import io.tillhouse.payments.platform.tenant.NewTenant;
import io.tillhouse.payments.platform.tenant.Tenant;
import io.tillhouse.payments.platform.tenant.Tenants;
import io.tillhouse.payments.provider.account.ProviderSetup;
import io.tillhouse.payments.provider.square.SquareSettings;
import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;

/**
 * Creates a tenant from the {@code SQUARE_*} settings, but only if the database has no tenant yet.
 */
@ApplicationScoped
@Transactional
class FirstTenant {
  private static final Logger LOG = System.getLogger(FirstTenant.class.getName());

  @Inject Settings settings;
  @Inject Installations installations;
  @Inject Tenants tenants;
  @Inject ProviderSetup setup;

  void createIfNone() {
    installations.lockForStartup();
    settings.firstTenant().filter(given -> tenants.isEmpty()).ifPresent(this::create);
  }

  private void create(Settings.FirstTenant given) {
    SquareSettings.Environment environment =
        given.production()
            ? SquareSettings.Environment.PRODUCTION
            : SquareSettings.Environment.SANDBOX;
    SquareSettings square =
        new SquareSettings(
            given.applicationId(),
            given.accessToken(),
            given.locationId(),
            given.webhookSignatureKey(),
            environment,
            null,
            true);
    Tenant tenant =
        tenants.create(
            new NewTenant(
                "Default", given.production() ? Tenant.Mode.LIVE : Tenant.Mode.TEST, null));
    setup.saveUnchecked(tenant.id(), SquareSettings.TYPE, square.credentials(given.production()));
    LOG.log(
        Level.INFO,
        "Made tenant {0} from the SQUARE_* settings. Get its API key with POST /api/v1/tenants/{0}/api-keys and the operator key.",
        tenant.id());
  }
}
