package io.tillhouse.pages.admin.common;

import io.tillhouse.payments.provider.account.ProviderViews;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/**
 * The currency that a form suggests for a new price, which is the currency of the tenant's provider
 * account.
 */
@Named
@RequestScoped
public class DefaultCurrency {
  @Inject ConsoleSession session;
  @Inject ProviderViews providerViews;

  public String getCode() {
    return providerViews.defaultCurrency(session.tenantId());
  }
}
