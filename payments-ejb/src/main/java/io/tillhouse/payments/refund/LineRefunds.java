package io.tillhouse.payments.refund;

import io.tillhouse.payments.money.pricing.OrderBalance;
import io.tillhouse.payments.money.pricing.RefundedLine;
import io.tillhouse.payments.order.Order;
import io.tillhouse.payments.order.OrderTransitions;
import io.tillhouse.payments.order.Orders;
import io.tillhouse.payments.payment.Payment;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.stream.Stream;

/** Revokes the lines of a refund once it is done. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class LineRefunds {
  @Inject Refunds refunds;
  @Inject Orders orders;
  @Inject OrderTransitions orderTransitions;

  /**
   * Revokes the refund's lines once every part of it has completed. The order's lock lets only the
   * last part see them all completed.
   *
   * @return false while a part is missing. The order must not be judged by half a refund.
   */
  public boolean takeBackIfDone(Payment payment, Refund refund) {
    LineRefund request = refund.lines().orElse(null);
    if (request == null) {
      return true;
    }
    Order order = orders.lockOf(payment);
    boolean done =
        refunds.partsOf(refund).stream()
                .filter(part -> part.status() == Refund.Status.COMPLETED)
                .count()
            == request.parts();
    if (done) {
      orderTransitions.takeBackLines(order, request.lines());
    }
    return done;
  }

  /** Whether the refund is of lines, and leaves the buyer a line that was free. */
  public boolean leavesAFreeLine(Payment payment, Refund refund) {
    LineRefund request = refund.lines().orElse(null);
    if (request == null) {
      return false;
    }
    Order order = orders.of(payment);
    List<RefundedLine> gone =
        Stream.concat(order.refundedLines().stream(), request.lines().stream()).toList();
    return order.priced().orElseThrow().lines().stream()
        .anyMatch(line -> line.total() == 0 && OrderBalance.unitsLeft(line, gone) > 0);
  }
}
