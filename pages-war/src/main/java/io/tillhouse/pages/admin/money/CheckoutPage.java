package io.tillhouse.pages.admin.money;

import io.tillhouse.pages.admin.desk.Changes;
import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Outcome;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.payments.checkout.CheckoutDesk;
import io.tillhouse.payments.checkout.CheckoutView;
import io.tillhouse.payments.checkout.Checkouts;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.store.Page;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** One checkout, and the payments made on its page. */
@Named
@RequestScoped
public class CheckoutPage {
  @Inject Desk desk;
  @Inject Query query;
  @Inject Changes changes;
  @Inject Checkouts checkouts;
  @Inject CheckoutDesk checkoutDesk;
  @Inject Payments payments;
  @Inject PaymentRows paymentRows;
  private CheckoutView checkout;
  private Page<PaymentRows.Row> rows;

  @PostConstruct
  void load() {
    checkout = checkouts.get(desk.tenantId(), query.id()).view();
    rows =
        paymentRows.withEmails(
            payments.list(desk.tenantId(), null, checkout.id(), query.listing()));
  }

  public String getTitle() {
    return "Checkout for " + new Money(checkout.amount(), checkout.currency()).display();
  }

  public CheckoutView getCheckout() {
    return checkout;
  }

  public Page<PaymentRows.Row> getRows() {
    return rows;
  }

  public void cancel() {
    changes.asEditor(
        () ->
            checkoutDesk
                    .cancel(
                        desk.tenantId(),
                        checkout.id(),
                        changes.logged("Asked to cancel the checkout"))
                    .isOpen()
                ? Outcome.warning(
                    "The provider has not taken the link down yet. Tillhouse keeps trying.")
                : Outcome.done("Canceled the checkout", null));
  }
}
