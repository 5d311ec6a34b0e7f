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
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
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
  @Inject Events events;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  /**
   * Opens a deposit. A currency that no provider currently accepts is refused here, before the
   * customer is asked for a card.
   */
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
   * Charges for the deposit. The returned deposit is still pending if its payment has not ended.
   *
   * @param begun receives the payment's id rather than the deposit's, because a repeated request
   *     must get the outcome of its own attempt
   */
  public Deposit confirm(TenantId tenant, String id, DepositConfirmation request, WorkBegun begun) {
    Deposit deposit = deposits.get(tenant, id);
    Buyer buyer = customers.byAppId(tenant, deposit.customerId()).asBuyer();
    ChargeOrder order =
        new ChargeOrder(deposit.offer(), request.funding(), buyer, true, deposit.paymentLabels());
    try {
      return outcomeOf(tenant, id, charges.charge(tenant, order, begun).id());
    } catch (Refusal refusal) {
      throw order.funding().nameSourceIn(refusal);
    }
  }

  /** Ends a deposit that is unpaid and has no payment under way. */
  public Deposit cancel(TenantId tenant, String id, WorkBegun begun) {
    return transactions.call(
        () -> {
          Deposit deposit = deposits.lock(tenant, id);
          begun.on(id);
          if (deposit.markCanceled()) {
            events.publish(tenant, EventType.DEPOSIT_CANCELED, deposit.view());
          }
          return deposit;
        });
  }

  /**
   * Returns the deposit after this payment, or throws a refusal if the payment failed or credited
   * nothing.
   */
  public Deposit outcomeOf(TenantId tenant, String id, String paymentId) {
    // Read the deposit first, so that the payment's state is at least as recent as the deposit's.
    Deposit deposit = deposits.get(tenant, id);
    Payment payment = PaymentOutcome.ofCharge(payments.get(tenant, paymentId));
    if (!PaymentOutcome.isKnown(payment)) {
      return deposit;
    }
    Deposit settled = deposits.get(tenant, id);
    if (!settled.wasCreditedBy(paymentId) && !settled.awaits(paymentId)) {
      throw Errors.INVALID_STATE.because(
          "The provider took %s with %s, which credited nothing and needs attention."
              .formatted(payment.captured().display(), paymentId));
    }
    return settled;
  }
}
