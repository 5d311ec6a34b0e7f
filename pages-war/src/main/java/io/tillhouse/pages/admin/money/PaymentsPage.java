package io.tillhouse.pages.admin.money;

import io.tillhouse.pages.admin.common.PageParameters;
import io.tillhouse.payments.payment.PaymentStatus;
import io.tillhouse.payments.store.Page;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** The list of payments. */
@Named
@RequestScoped
public class PaymentsPage {
  @Inject PageParameters parameters;
  @Inject PaymentRows payments;
  private Page<PaymentRows.Row> rows;

  @PostConstruct
  void load() {
    rows = payments.matching(parameters.pageRequest());
  }

  public String getTitle() {
    return "Payments";
  }

  public Page<PaymentRows.Row> getRows() {
    return rows;
  }

  public List<PaymentStatus> getStatuses() {
    return List.of(PaymentStatus.values());
  }
}
