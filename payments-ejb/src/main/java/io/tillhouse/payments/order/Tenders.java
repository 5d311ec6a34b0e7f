package io.tillhouse.payments.order;

import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.payment.Intent;
import io.tillhouse.payments.payment.Payment;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An order and the payments that took money towards it. This is the one place that decides whether
 * a sale is paid, and whether it stays paid. Tips, and fees that a provider adds for the buyer, are
 * no part of the price.
 *
 * @param payments oldest first
 */
record Tenders(Order order, List<Payment> payments) {
  Tenders {
    payments =
        payments.stream()
            .filter(
                payment ->
                    payment.reported().isCaptured() && payment.intent() != Intent.INSTALLMENT)
            .toList();
  }

  /** The order's total, or less if the app chose to capture less of a hold. */
  Money due() {
    return payments.stream()
        .filter(payment -> payment.intent() == Intent.HOLD)
        .map(Payment::toCapture)
        .findFirst()
        .orElse(order.total());
  }

  /**
   * What the payment paid towards the price. Another currency pays nothing. A financed total is
   * only a promise of money, so it counts only if it is exactly the price.
   */
  long valueOf(Payment payment) {
    if (payment.intent() == Intent.FINANCED) {
      return payment.price().equals(due()) ? due().amount() : 0;
    }
    return payment.isInCurrencyOf(due()) ? payment.captured().amount() : 0;
  }

  /** What has been paid towards the price, and has not gone back. */
  long paid() {
    return kept().stream()
        .mapToLong(payment -> Math.max(0, valueOf(payment) - payment.returns().refundedAmount()))
        .sum();
  }

  boolean coverPrice() {
    return paid() >= due().amount();
  }

  boolean exceedPrice() {
    return paid() > due().amount();
  }

  boolean coversPriceAlone(Payment payment) {
    return valueOf(payment) >= due().amount();
  }

  /**
   * The payment through which a paid order keeps its goods after money has gone back, or empty if
   * the goods are to be revoked.
   *
   * <p>A partial refund is goodwill, and revokes nothing. So is the refund of one of several
   * payments that made up the price together. A lost dispute is no goodwill: the other payments
   * must then cover the price by themselves. Lines that were free outlast the refund of all the
   * others.
   */
  Optional<Payment> keptThrough() {
    if (order.hasOnlyFreeLinesLeft()) {
      return payments.stream().filter(this::standsForSale).findFirst();
    }
    Optional<Payment> current = kept().stream().filter(this::standsForSale).findFirst();
    if (order.isGrantedByStaff() && current.isPresent()) {
      return current;
    }
    if (sumOf(kept().stream()) < due().amount() && !isPartlyRefundedSplit()) {
      return Optional.empty();
    }
    boolean partsSuffice =
        isPartlyRefundedSplit()
            || sumOf(kept().stream().filter(payment -> !coversPriceAlone(payment)))
                >= due().amount();
    return current
        .filter(payment -> partsSuffice || coversPriceAlone(payment))
        .or(
            () ->
                kept().stream()
                    .filter(payment -> !hasPaidForRefundedLines(payment))
                    .max(Comparator.comparingLong(this::valueOf)));
  }

  /**
   * Whether the payment is a part of the price that a payment of the whole price has made needless.
   */
  boolean isSurplusPart(Payment payment) {
    return !coversPriceAlone(payment)
        && kept().stream().anyMatch(other -> coversPriceAlone(other) && standsForSale(other));
  }

  /** The payments that have been neither fully refunded nor lost in a dispute. */
  List<Payment> kept() {
    return payments.stream().filter(Payment::isKept).toList();
  }

  /**
   * A second payment of the whole price cannot stand for an order that has lost lines, or the buyer
   * would have paid for goods that were taken back.
   */
  boolean hasPaidForRefundedLines(Payment payment) {
    return !order.refundedLines().isEmpty() && coversPriceAlone(payment) && !standsForSale(payment);
  }

  private boolean standsForSale(Payment payment) {
    return order.paidBy().equals(Optional.of(payment.id()));
  }

  private boolean isPartlyRefundedSplit() {
    List<Payment> parts =
        payments.stream()
            .filter(payment -> valueOf(payment) > 0 && !coversPriceAlone(payment))
            .toList();
    return order.status() == Order.Status.PAID
        && (order.isGrantedByStaff()
            || parts.stream().anyMatch(payment -> payment.acceptedAmount() > 0))
        && parts.stream().anyMatch(Payment::isKept)
        && parts.stream().allMatch(payment -> payment.returns().lostAmount() == 0);
  }

  private long sumOf(Stream<Payment> some) {
    return some.mapToLong(this::valueOf).sum();
  }
}
