package io.tillhouse.payments.billing.deposit;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.charge.ChargeOrder;
import io.tillhouse.payments.charge.Charges;
import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentOutcome;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.Capability;
import io.tillhouse.payments.provider.account.AccountChooser;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.Set;

/** Opens deposits, and starts their payments. */
@Stateless
@TransactionAttribute(NEVER)
public class DepositService {
  @Inject Deposits deposits;
  @Inject Customers customers;
  @Inject AccountChooser chooser;
  @Inject Charges charges;
  @Inject Payments payments;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  /** Refuses a currency that no provider takes now, before the customer is asked for a card. */
  public Deposit open(TenantId tenant, NewDeposit request, WorkBegun begun) {
    Money amount = new Money(request.amount(), request.currency());
    chooser.accountFor(tenant, null, Set.of(Capability.CARD_PAYMENTS), amount);
    Labels labels = Labels.of(request.reference(), request.description(), request.metadata());
    return transactions.call(
        () -> {
          Deposit deposit =
              new Deposit(tenant, request.customer().id(), amount, labels, clock.now());
          begun.on(deposit.id());
          customers.remember(tenant, request.customer());
          return deposits.add(deposit);
        });
  }

  /**
   * The deposit is still pending afterwards if its payment has not ended.
   *
   * @param begun is told the payment's id, since a repeat must meet the fate of its own try
   */
  public Deposit confirm(TenantId tenant, String id, DepositConfirmation request, WorkBegun begun) {
    Deposit deposit = deposits.get(tenant, id);
    Buyer buyer = customers.byAppId(tenant, deposit.customerId()).asBuyer();
    ChargeOrder order =
        new ChargeOrder(deposit.offer(), request.funding(), buyer, true, deposit.paymentLabels());
    return outcomeOf(tenant, id, charges.charge(tenant, order, begun).id());
  }

  /** The deposit as this payment leaves it, or the refusal that the payment amounts to. */
  public Deposit outcomeOf(TenantId tenant, String id, String paymentId) {
    // Read first, so that the payment is no older than the deposit that it is to explain.
    Deposit deposit = deposits.get(tenant, id);
    Payment payment = PaymentOutcome.ofCharge(payments.get(tenant, paymentId));
    if (!PaymentOutcome.isKnown(payment)) {
      return deposit;
    }
    Deposit settled = deposits.get(tenant, id);
    if (!settled.wasCreditedBy(paymentId)) {
      throw Errors.INVALID_STATE.because(
          "The provider took %s with %s, which credited nothing and needs attention."
              .formatted(payment.captured().display(), paymentId));
    }
    return settled;
  }
}
