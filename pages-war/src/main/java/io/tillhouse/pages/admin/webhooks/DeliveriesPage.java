package io.tillhouse.pages.admin.webhooks;

import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Query;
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
  @Inject Desk desk;
  @Inject Query query;
  @Inject Deliveries deliveries;
  private Page<DeliveryView> rows;

  @PostConstruct
  void load() {
    rows = deliveries.list(desk.tenantId(), null, query.text("endpoint"), query.listing());
  }

  public String getTitle() {
    return "Deliveries";
  }

  public Page<DeliveryView> getRows() {
    return rows;
  }
}
