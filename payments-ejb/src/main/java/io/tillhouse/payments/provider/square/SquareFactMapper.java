package io.tillhouse.payments.provider.square;

import com.squareup.square.types.Card;
import com.squareup.square.types.CardPaymentDetails;
import com.squareup.square.types.Dispute;
import com.squareup.square.types.DisputedPayment;
import com.squareup.square.types.MeasurementUnit;
import com.squareup.square.types.Order;
import com.squareup.square.types.OrderQuantityUnit;
import com.squareup.square.types.Payment;
import com.squareup.square.types.PaymentRefund;
import com.squareup.square.types.ProcessingFee;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.CardFact;
import io.tillhouse.payments.provider.CardSummary;
import io.tillhouse.payments.provider.DeclineCode;
import io.tillhouse.payments.provider.DisputeFact;
import io.tillhouse.payments.provider.LineItem;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.RefundFact;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Turns Square's objects into facts. An object with no id, no amount or no known status gives no
 * fact.
 */
final class SquareFactMapper {
  private static final Map<String, PaymentFact.State> PAYMENT_STATES =
      Map.of(
          "APPROVED", PaymentFact.State.HELD,
          "PENDING", PaymentFact.State.PROCESSING,
          "COMPLETED", PaymentFact.State.COMPLETED,
          "CANCELED", PaymentFact.State.CANCELED,
          "FAILED", PaymentFact.State.FAILED);

  private static final Map<String, RefundFact.State> REFUND_STATES =
      Map.of(
          "PENDING",
          RefundFact.State.PENDING,
          "COMPLETED",
          RefundFact.State.COMPLETED,
          "REJECTED",
          RefundFact.State.FAILED,
          "FAILED",
          RefundFact.State.FAILED);

  /** A refund that is linked to no payment cannot be ours, so it gives no fact. */
  static Optional<RefundFact> refund(PaymentRefund refund) {
    Optional<RefundFact.State> state = refund.getStatus().map(REFUND_STATES::get);
    Optional<Money> amount =
        Optional.ofNullable(refund.getAmountMoney()).flatMap(SquareFactMapper::money);
    if (refund.getId() == null
        || refund.getPaymentId().isEmpty()
        || state.isEmpty()
        || amount.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new RefundFact(
            refund.getId(),
            refund.getPaymentId().get(),
            state.get(),
            amount.get(),
            fees(refund.getProcessingFee().orElse(List.of())),
            refund.getReason().orElse(null),
            null));
  }

  static Optional<DisputeFact> dispute(Dispute dispute) {
    Optional<String> id = dispute.getId().or(dispute::getDisputeId);
    Optional<String> paymentId =
        dispute.getDisputedPayment().flatMap(DisputedPayment::getPaymentId);
    Optional<Money> amount = dispute.getAmountMoney().flatMap(SquareFactMapper::money);
    if (id.isEmpty() || paymentId.isEmpty() || amount.isEmpty()) {
      return Optional.empty();
    }
    DisputeFact.State state =
        switch (dispute.getState().map(Object::toString).orElse("")) {
          // A closed inquiry never became a chargeback, and to accept a dispute is to concede it.
          case "WON", "INQUIRY_CLOSED" -> DisputeFact.State.WON;
          case "LOST", "ACCEPTED" -> DisputeFact.State.LOST;
          default -> DisputeFact.State.OPEN;
        };
    String reason =
        dispute.getReason().map(Object::toString).orElse("unknown").toLowerCase(Locale.ROOT);
    return Optional.of(
        new DisputeFact(
            id.get(),
            paymentId.get(),
            state,
            amount.get(),
            null, // Any fee shows only in a payout's entry.
            reason,
            dispute.getDueAt().map(SquareFactMapper::instant).orElse(null),
            dispute.getVersion().orElse(0)));
  }

  static Optional<CardFact> card(Card card) {
    return card.getId()
        .map(
            id ->
                new CardFact(
                    id,
                    card.getEnabled().orElse(true),
                    card.getCustomerId().orElse(null),
                    summary(card).orElse(null),
                    card.getFingerprint().orElse(null)));
  }

  private SquareFactMapper() {}

  static Optional<PaymentFact> payment(Payment payment) {
    Optional<PaymentFact.State> state = payment.getStatus().map(PAYMENT_STATES::get);
    Optional<Money> amount = payment.getAmountMoney().flatMap(SquareFactMapper::money);
    if (payment.getId().isEmpty()
        || state.isEmpty()
        || amount.isEmpty()
        || isTemporaryError(payment)) {
      return Optional.empty();
    }
    return Optional.of(
        new PaymentFact(
            payment.getId().get(),
            state.get(),
            amount.get(),
            payment.getTipMoney().flatMap(tip -> tip.getAmount()).orElse(0L),
            fees(payment.getProcessingFee().orElse(List.of())),
            payment.getReferenceId().orElse(null),
            payment.getOrderId().orElse(null),
            payment.getLocationId().orElse(null),
            payment
                .getCardDetails()
                .flatMap(CardPaymentDetails::getCard)
                .flatMap(SquareFactMapper::summary)
                .orElse(null),
            payment.getReceiptUrl().orElse(null),
            payment.getDelayedUntil().map(SquareFactMapper::instant).orElse(null),
            payment.getCapabilities().orElse(List.of()).contains("EDIT_AMOUNT_DOWN"),
            declineOf(payment).orElse(null),
            payment.getCreatedAt().map(SquareFactMapper::instant).orElse(null)));
  }

  /** Makes a call whose reply must carry a payment, and returns that payment as a fact. */
  static PaymentFact answer(String operation, Supplier<Optional<Payment>> call) {
    return SquareErrors.required(operation, () -> call.get().flatMap(SquareFactMapper::payment));
  }

  static List<LineItem> lineItems(Order order) {
    return order.getLineItems().orElse(List.of()).stream()
        .map(
            line ->
                new LineItem(
                    line.getName().orElse(""),
                    new BigDecimal(line.getQuantity()),
                    line.getQuantityUnit()
                        .flatMap(OrderQuantityUnit::getMeasurementUnit)
                        .filter(SquareFactMapper::isMeasure)
                        .isPresent()))
        .toList();
  }

  /** The other units are Square's generic one and the seller's own, such as a cup or a slice. */
  private static boolean isMeasure(MeasurementUnit unit) {
    return unit.getWeightUnit().isPresent()
        || unit.getVolumeUnit().isPresent()
        || unit.getLengthUnit().isPresent()
        || unit.getAreaUnit().isPresent()
        || unit.getTimeUnit().isPresent();
  }

  /**
   * A temporary error is not a decline: the request is sent again under the same idempotency key,
   * and may then succeed.
   */
  private static boolean isTemporaryError(Payment payment) {
    return payment.getStatus().equals(Optional.of("FAILED"))
        && errorOf(payment).equals(Optional.of("TEMPORARY_ERROR"));
  }

  private static Optional<DeclineCode> declineOf(Payment payment) {
    return errorOf(payment).map(SquareErrors::declineCode);
  }

  private static Optional<String> errorOf(Payment payment) {
    return payment
        .getCardDetails()
        .flatMap(CardPaymentDetails::getErrors)
        .or(() -> payment.getBankAccountDetails().flatMap(details -> details.getErrors()))
        .flatMap(errors -> errors.stream().findFirst())
        .map(error -> String.valueOf(error.getCode()));
  }

  private static Optional<CardSummary> summary(Card card) {
    String brand =
        card.getCardBrand().map(Object::toString).orElse("unknown").toLowerCase(Locale.ROOT);
    return card.getLast4().map(last4 -> new CardSummary(brand, last4));
  }

  private static Optional<Money> money(com.squareup.square.types.Money money) {
    return money
        .getAmount()
        .flatMap(
            amount -> money.getCurrency().map(currency -> new Money(amount, currency.toString())));
  }

  private static List<Long> fees(List<ProcessingFee> fees) {
    return fees.stream()
        .flatMap(fee -> fee.getAmountMoney().flatMap(money -> money.getAmount()).stream())
        .toList();
  }

  static Instant instant(String text) {
    return OffsetDateTime.parse(text).toInstant().truncatedTo(ChronoUnit.MILLIS);
  }
}
