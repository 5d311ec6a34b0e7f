package io.tillhouse.catalog.settings;

import io.tillhouse.payments.json.Editable;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.money.pricing.TaxRounding;
import io.tillhouse.payments.platform.storefront.StorefrontView;
import io.tillhouse.payments.platform.tenant.MailSwitchesView;
import io.tillhouse.payments.platform.tenant.Tenant;
import org.jspecify.annotations.Nullable;

/** A tenant's settings in the API. */
public record SettingsView(
    String tenantId,
    String name,
    Tenant.Mode mode,
    String timeZone,
    String checkoutTtl,
    Object releaseAfter,
    @Nullable Money articlePrice,
    TaxRounding taxRounding,
    @Nullable String legalName,
    @Nullable String taxNumber,
    @Nullable String address,
    StorefrontView store,
    MailSwitchesView emails)
    implements Editable {

  @Override
  public String etag() {
    return Editable.tagOf(
        name,
        timeZone,
        checkoutTtl,
        releaseAfter,
        articlePrice,
        taxRounding,
        legalName,
        taxNumber,
        address,
        store,
        emails);
  }
}
