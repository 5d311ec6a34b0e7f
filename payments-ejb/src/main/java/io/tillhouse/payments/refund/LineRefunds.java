package io.tillhouse.payments.refund;

import com.google.common.collect.Lists;
import io.tillhouse.payments.money.pricing.OrderBalance;
import io.tillhouse.payments.money.pricing.RefundedLine;
import io.tillhouse.payments.order.Order;
import io.tillhouse.payments.order.OrderTransitions;
import io.tillhouse.payments.order.Orders;
import io.tillhouse.payments.order.PaymentStandings;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.Ids;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Works out what a refund of lines takes from which payment, and revokes the lines once it is done.
 */
@ApplicationScoped
@Transactional
public class LineRefunds {
  @Inject Refunds refunds;
  @Inject LostRefunds lostRefunds;
  @Inject Payments payments;
  @Inject Orders orders;
  @Inject OrderTransitions orderTransitions;
  @Inject PaymentStandings standings;

  /** What to take from each payment, newest first. */
  record Plan(LineRefund request, Map<Payment, Long> amounts) {}

  /** What the lines of the payment's order have left to refund, if they can be refunded now. */
  public Optional<OrderBalance> refundable(Payment payment) {
    Order order = orders.of(payment);
    List<Payment> paying = standings.paying(order);
    return obstacle(order, paying, payment).isEmpty()
        ? Optional.of(leftOf(order, paying))
        : Optional.empty();
  }

  /** Locks all the order's payments, so that its refunds are worked out one at a time. */
  @Transactional(Transactional.TxType.MANDATORY)
  Plan plan(Payment known, List<LineChoice> choices) {
    payments.lockOfOrder(known.tenant(), known.orderId());
    Order order = orders.of(known);
    List<Payment> paying = standings.paying(order);
    Optional<Refusal> obstacle = obstacle(order, paying, known);
    if (obstacle.isPresent()) {
      throw obstacle.get();
    }
    List<RefundedLine> lines = LineChoice.refundsOf(choices, leftOf(order, paying));
    long needed = lines.stream().mapToLong(RefundedLine::amount).sum();
    if (needed == 0) {
      throw Errors.REFUND_EXCEEDS_BALANCE.at(
          "lines",
          "Nothing that was paid is left on these lines. Refund them together with another line, or revoke the purchase.");
    }
    Map<Payment, Long> amounts = new LinkedHashMap<>();
    for (Payment payment : Lists.reverse(paying)) {
      long part = Math.min(needed, priceLeftIn(payment) - payment.returns().disputedAmount());
      if (part > 0) {
        amounts.put(payment, part);
        needed -= part;
      }
    }
    if (needed > 0) {
      throw Errors.REFUND_REFUSED.because(
          "Money that these lines need is disputed, so they cannot be refunded.");
    }
    return new Plan(new LineRefund(Ids.next("req"), amounts.size(), lines), amounts);
  }

  /**
   * Revokes the refund's lines once every part of it has completed. The order's lock lets only the
   * last part see them all completed.
   */
  @Transactional(Transactional.TxType.MANDATORY)
  public void takeBackIfDone(Payment payment, Refund refund) {
    LineRefund request = refund.lines().orElse(null);
    if (request == null) {
      return;
    }
    Order order = orders.lockOf(payment);
    if (refunds.partsOf(refund).stream()
            .filter(part -> part.status() == Refund.Status.COMPLETED)
            .count()
        == request.parts()) {
      orderTransitions.takeBackLines(order, request.lines());
    }
  }

  private static Optional<Refusal> obstacle(Order order, List<Payment> paying, Payment payment) {
    if (order.priced().isEmpty()) {
      return Optional.of(
          Errors.INVALID_FIELD.at(
              "lines", "lines must be left out, because the payment is not for products"));
    }
    if (order.status() != Order.Status.PAID
        || paying.stream().noneMatch(other -> other.id().equals(payment.id()))) {
      return Optional.of(
          Errors.INVALID_STATE.at(
              "lines",
              "The payment does not pay for these goods, so it has no lines to refund. Refund an amount."));
    }
    if (order.origin() == Order.Origin.PLAN
        && paying.stream().mapToLong(part -> part.captured().amount()).sum()
            < order.total().amount()) {
      return Optional.of(
          Errors.INVALID_STATE.at(
              "lines",
              "The plan is not paid in full, and its instalments would go on charging for the lines. Refund an amount, or cancel the plan."));
    }
    return Optional.empty();
  }

  /** Refunds that are under way count as done, so that no unit is refunded twice. */
  private OrderBalance leftOf(Order order, List<Payment> paying) {
    List<RefundedLine> taken = new ArrayList<>(order.refundedLines());
    paying.stream()
        .flatMap(payment -> refunds.ofPayment(payment).stream())
        .filter(
            refund ->
                refund.status() == Refund.Status.PENDING && refunds.failedPartOf(refund).isEmpty())
        .flatMap(refund -> refund.lines().stream())
        .distinct()
        .forEach(request -> taken.addAll(request.lines()));
    return new OrderBalance(
        order.priced().orElseThrow(), taken, paying.stream().mapToLong(this::priceLeftIn).sum());
  }

  /**
   * A refund that a restore has lost may be this very request, asked again. It is not subtracted,
   * so that the request comes to the same amount and {@link LostRefunds} recognises it.
   */
  private long priceLeftIn(Payment payment) {
    long refunded =
        refunds.ofPayment(payment).stream()
            .filter(
                refund ->
                    refund.status() != Refund.Status.FAILED
                        && !lostRefunds.mayBeLost(payment, refund))
            .mapToLong(refund -> refund.amount().amount())
            .sum();
    return Math.max(0, payment.captured().amount() - refunded);
  }
}
