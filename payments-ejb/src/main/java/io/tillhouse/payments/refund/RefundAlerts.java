package io.tillhouse.payments.refund;

import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.platform.attention.AttentionItems;
import io.tillhouse.payments.platform.attention.Reason;
import io.tillhouse.payments.platform.installation.BusinessClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.stream.Stream;

/**
 * Puts a refund that has failed or is held up on the attention list, and takes it off once the
 * buyer has been paid back.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class RefundAlerts {
  @Inject Refunds refunds;
  @Inject AttentionItems attention;
  @Inject BusinessClock clock;

  /**
   * Raises an attention item, unless the caller is still waiting and gets the provider's refusal as
   * the answer to their request.
   */
  public void raise(Refund failed) {
    if (!failed.isAwaited(clock.now())) {
      attention.raise(
          failed.tenant(),
          Reason.REFUND_FAILED,
          failed.id(),
          "A refund of "
              + failed.amount().display()
              + " on "
              + failed.paymentId()
              + " failed."
              + (failed.lines().isPresent()
                  ? " It was for lines, which the buyer still has. Refund those lines again, not an amount."
                  : ""));
    }
  }

  public void followDelay(RefundChange change) {
    Refund refund = change.refund();
    if (refund.needsSeller(clock.now())) {
      attention.raise(
          refund.tenant(),
          Reason.REFUND_HELD,
          refund.id(),
          "The provider is holding up a refund of %s on %s."
              .formatted(refund.amount().display(), refund.paymentId()));
    } else if (refund.status() != change.statusBefore()) {
      attention.withdraw(refund.tenant(), refund.id(), Reason.REFUND_HELD);
    }
  }

  /**
   * Withdraws the alert of one failed refund that has the same amount as the new refund. If the
   * alert stayed on the list, staff might refund the buyer yet again.
   */
  public void withdrawOneReplacedBy(Refund replacement, Payment payment) {
    listedFor(payment)
        .filter(failed -> failed.amount().equals(replacement.amount()))
        .findFirst()
        .ifPresent(this::withdraw);
  }

  public void withdrawAll(Payment payment) {
    listedFor(payment).forEach(this::withdraw);
  }

  private Stream<Refund> listedFor(Payment payment) {
    return refunds.ofPayment(payment).stream()
        .filter(
            refund ->
                refund.status() == Refund.Status.FAILED
                    && attention.isOpen(refund.tenant(), refund.id(), Reason.REFUND_FAILED));
  }

  private void withdraw(Refund failed) {
    attention.withdraw(failed.tenant(), failed.id(), Reason.REFUND_FAILED);
  }
}
