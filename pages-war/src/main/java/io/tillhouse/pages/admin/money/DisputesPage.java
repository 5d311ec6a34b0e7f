package io.tillhouse.pages.admin.money;

import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.payments.dispute.Dispute;
import io.tillhouse.payments.dispute.DisputeView;
import io.tillhouse.payments.dispute.Disputes;
import io.tillhouse.payments.store.Page;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The list of disputes. They are answered in the provider's dashboard. */
@Named
@RequestScoped
public class DisputesPage {
  @Inject Desk desk;
  @Inject Query query;
  @Inject Disputes disputes;
  private Page<DisputeView> rows;

  @PostConstruct
  void load() {
    rows = disputes.list(desk.tenantId(), null, query.listing()).map(Dispute::view);
  }

  public String getTitle() {
    return "Disputes";
  }

  public Page<DisputeView> getRows() {
    return rows;
  }
}
