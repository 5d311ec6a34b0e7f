package io.tillhouse.payments.billing.deposit;

import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.store.Listing;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PaymentsRows;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stored movements. */
@ApplicationScoped
public class BalanceMovements extends PaymentsRows<BalanceMovement> {
  BalanceMovements() {
    super(BalanceMovement.class, "balance debit");
  }

  public Page<BalanceMovement> list(TenantId tenant, String customerId, Listing listing) {
    return of(tenant).with("customerId", customerId).page(listing, BalanceMovement::id);
  }

  public Page<BalanceMovement> listDebits(
      TenantId tenant, String customerId, @Nullable String reference, Listing listing) {
    return debits(tenant, customerId)
        .filter("labels.reference", reference)
        .page(listing, BalanceMovement::id);
  }

  public BalanceMovement debit(TenantId tenant, String customerId, String id) {
    return debits(tenant, customerId).with("id", id).one().orElseThrow(this::notFound);
  }

  public List<BalanceMovement> ofDeposit(Deposit deposit) {
    return of(deposit.tenant()).with("depositId", deposit.id()).all();
  }

  /** Those of the deposit that the payment credited, if it did. */
  public List<BalanceMovement> ofPayment(Payment payment) {
    return of(payment.tenant())
        .where("r.depositId in (select d.id from Deposit d where d.paymentId = ?)", payment.id())
        .all();
  }

  private Select<BalanceMovement> debits(TenantId tenant, String customerId) {
    return of(tenant).with("customerId", customerId).with("kind", BalanceMovement.Kind.DEBIT);
  }
}
