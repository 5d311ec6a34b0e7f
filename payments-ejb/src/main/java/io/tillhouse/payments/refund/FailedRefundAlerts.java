package io.tillhouse.payments.refund;

import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.platform.attention.AttentionItems;
import io.tillhouse.payments.platform.attention.Reason;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.stream.Stream;

/**
 * Puts a failed refund on the attention list, and takes it off once the buyer has been paid back.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class FailedRefundAlerts {
  @Inject Refunds refunds;
  @Inject AttentionItems attention;

  /**
   * Raises an attention item, unless the provider refused the first send. The caller gets that
   * refusal as the answer to their request, so no alert is needed.
   */
  public void raise(Refund failed) {
    boolean callerWasTold = failed.sends() == 1 && failed.view().providerRefundId() == null;
    if (!callerWasTold) {
      attention.raise(
          failed.tenant(),
          Reason.REFUND_FAILED,
          failed.id(),
          "A refund of " + failed.amount().display() + " on " + failed.paymentId() + " failed.");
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
