package io.tillhouse.pages.admin.desk;

import io.tillhouse.payments.provider.account.ProviderViews;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The currency that a new price starts out in: that of the tenant's account. */
@Named
@RequestScoped
public class UsualCurrency {
  @Inject Desk desk;
  @Inject ProviderViews providerViews;

  public String getCode() {
    return providerViews.describeAll(desk.tenantId()).stream()
        .flatMap(provider -> provider.supportedCurrencies().stream())
        .findFirst()
        .orElse("USD");
  }
}
