package io.tillhouse.pages.admin.money;

import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.PageParameters;
import io.tillhouse.payments.billing.collection.CollectionStatus;
import io.tillhouse.payments.billing.collection.CollectionView;
import io.tillhouse.payments.billing.collection.PaymentCollections;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.store.Page;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** One collection: what its buyer was told, and its payment. */
@Named
@RequestScoped
public class CollectionPage {
  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject PaymentCollections collections;
  @Inject Payments payments;
  @Inject PaymentRows paymentRows;

  private CollectionView collection;
  private Payment payment;
  private List<PaymentRows.Row> rows;

  @PostConstruct
  void load() {
    collection = collections.get(session.tenantId(), parameters.id()).view();
    payment = payments.get(session.tenantId(), collection.paymentId());
    rows = paymentRows.withEmails(new Page<>(List.of(payment), null)).data();
  }

  public String getTitle() {
    return "Collection of " + payment.price().display();
  }

  public CollectionView getCollection() {
    return collection;
  }

  public List<PaymentRows.Row> getRows() {
    return rows;
  }

  /** Money that came late or in the wrong amount, and so did not complete it. */
  public long getStrayAmount() {
    return collection.status() == CollectionStatus.FAILED
            || collection.status() == CollectionStatus.EXPIRED
        ? payment.view().capturedAmount()
        : 0;
  }
}
