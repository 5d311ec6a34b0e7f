package io.tillhouse.payments.billing.deposit;

import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.PaymentsRepository;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stored movements. */
@ApplicationScoped
public class BalanceMovements extends PaymentsRepository<BalanceMovement> {
  BalanceMovements() {
    super(BalanceMovement.class, "balance debit");
  }

  public Page<BalanceMovement> list(TenantId tenant, String customerId, PageRequest pageRequest) {
    return of(tenant).with("customerId", customerId).page(pageRequest, BalanceMovement::id);
  }

  public Page<BalanceMovement> listDebits(
      TenantId tenant, String customerId, @Nullable String reference, PageRequest pageRequest) {
    return debits(tenant, customerId)
        .filter("labels.reference", reference)
        .page(pageRequest, BalanceMovement::id);
  }

  public BalanceMovement debit(TenantId tenant, String customerId, String id) {
    return debits(tenant, customerId).with("id", id).one().orElseThrow(this::notFound);
  }

  public List<BalanceMovement> ofDeposit(Deposit deposit) {
    return of(deposit.tenant()).with("depositId", deposit.id()).all();
  }

  /** Returns the movements of the deposit that this payment paid for, if there is one. */
  public List<BalanceMovement> ofPayment(Payment payment) {
    return of(payment.tenant())
        .where("r.depositId in (select d.id from Deposit d where d.paymentId = ?)", payment.id())
        .all();
  }

  private Select<BalanceMovement> debits(TenantId tenant, String customerId) {
    return of(tenant).with("customerId", customerId).with("kind", BalanceMovement.Kind.DEBIT);
  }
}
