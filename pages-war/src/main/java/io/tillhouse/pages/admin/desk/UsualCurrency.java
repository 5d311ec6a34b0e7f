package io.tillhouse.pages.admin.desk;

import io.tillhouse.payments.account.Registry;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The currency that a new price starts out in: that of the tenant's account. */
@Named
@RequestScoped
public class UsualCurrency {
  @Inject Desk desk;
  @Inject Registry registry;

  public String getCode() {
    return registry.describeAll(desk.tenantId()).stream()
        .flatMap(provider -> provider.supportedCurrencies().stream())
        .findFirst()
        .orElse("USD");
  }
}
