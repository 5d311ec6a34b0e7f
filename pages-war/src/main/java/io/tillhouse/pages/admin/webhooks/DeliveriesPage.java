package io.tillhouse.pages.admin.webhooks;

import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.PageParameters;
import io.tillhouse.payments.outbound.webhook.Deliveries;
import io.tillhouse.payments.outbound.webhook.DeliveryView;
import io.tillhouse.payments.store.Page;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The delivery log. */
@Named
@RequestScoped
public class DeliveriesPage {
  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject Deliveries deliveries;
  private Page<DeliveryView> rows;

  @PostConstruct
  void load() {
    rows =
        deliveries.list(
            session.tenantId(), null, parameters.text("endpoint"), parameters.pageRequest());
  }

  public String getTitle() {
    return "Deliveries";
  }

  public Page<DeliveryView> getRows() {
    return rows;
  }
}
