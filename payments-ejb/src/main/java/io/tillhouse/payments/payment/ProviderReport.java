package io.tillhouse.payments.payment;

import io.tillhouse.payments.provider.CardSummary;
import io.tillhouse.payments.provider.PaymentFact;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What the provider has reported about a payment. It keeps the most advanced state reported so far,
 * whatever order the reports arrived in.
 */
@Embeddable
public record ProviderReport(
    @Nullable String providerPaymentId,
    @Enumerated(EnumType.STRING) PaymentFact.@Nullable State providerState,
    long capturedAmount,
    long tipAmount,
    long feeAmount,
    int feeEntries,
    @Nullable String cardBrand,
    @Nullable String cardLastFour,
    @Nullable String receiptUrl,
    @Nullable Instant holdExpiresAt,
    boolean canCaptureLess,
    long buyerFeeAmount,
    @Nullable String locationId) {

  static ProviderReport nothingYet(@Nullable String locationId) {
    return new ProviderReport(null, null, 0, 0, 0, 0, null, null, null, null, false, 0, locationId);
  }

  /**
   * Whether the fact and this report cannot both be true: they give different final states, or
   * different captured amounts. A fact about an earlier state is only stale.
   */
  boolean contradicts(PaymentFact fact) {
    if (isDifferentPayment(fact)
        || providerState == null
        || !providerState.isFinal()
        || !fact.state().isFinal()) {
      return false;
    }
    return providerState != fact.state()
        || (isCaptured()
            && capturedAmount + buyerFeeAmount != fact.amount().amount() + fact.buyerFee());
  }

  ProviderReport with(PaymentFact fact) {
    if (isDifferentPayment(fact)
        || contradicts(fact)
        || (providerState != null && fact.state().compareTo(providerState) < 0)) {
      return this;
    }
    boolean captured = fact.state() == PaymentFact.State.COMPLETED;
    boolean held = fact.state() == PaymentFact.State.HELD;
    boolean moreFees = fact.fees().size() > feeEntries;
    CardSummary card = fact.card();
    // Two reports can differ on how much of one sum was the buyer's fee. The first one stands.
    long buyerFee = isCaptured() ? buyerFeeAmount : fact.buyerFee();
    long feeTakenForPrice = fact.buyerFee() - buyerFee;
    return new ProviderReport(
        fact.id(),
        fact.state(),
        captured ? fact.amount().amount() + feeTakenForPrice : 0,
        captured ? Math.max(tipAmount, fact.tip()) : 0,
        moreFees
            ? fact.fees().stream().mapToLong(Long::longValue).sum() + feeTakenForPrice
            : feeAmount,
        moreFees ? fact.fees().size() : feeEntries,
        card == null ? cardBrand : card.brand(),
        card == null ? cardLastFour : card.last4(),
        fact.receiptUrl() == null ? receiptUrl : fact.receiptUrl(),
        held ? fact.holdExpiresAt() : null,
        held && fact.canCaptureLess(),
        captured ? buyerFee : 0,
        fact.locationId() == null ? locationId : fact.locationId());
  }

  ProviderReport withCaptured(long amount) {
    return new ProviderReport(
        providerPaymentId,
        providerState,
        amount,
        tipAmount,
        feeAmount,
        feeEntries,
        cardBrand,
        cardLastFour,
        receiptUrl,
        holdExpiresAt,
        canCaptureLess,
        buyerFeeAmount,
        locationId);
  }

  /** A copy without the card details and the receipt URL, which identify the buyer. */
  ProviderReport anonymous() {
    return new ProviderReport(
        providerPaymentId,
        providerState,
        capturedAmount,
        tipAmount,
        feeAmount,
        feeEntries,
        null,
        null,
        null,
        holdExpiresAt,
        canCaptureLess,
        buyerFeeAmount,
        locationId);
  }

  /** Whether the fact is about a different payment at the provider that has the same reference. */
  public boolean isDifferentPayment(PaymentFact fact) {
    return providerPaymentId != null && !providerPaymentId.equals(fact.id());
  }

  /** All that the buyer was charged, which is the most that can be refunded. */
  public long charged() {
    return total() + buyerFeeAmount;
  }

  /** What the buyer paid the seller: with the tip, and without a fee that the provider added. */
  public long total() {
    return capturedAmount + tipAmount;
  }

  public boolean isCaptured() {
    return providerState == PaymentFact.State.COMPLETED;
  }

  public @Nullable CardSummary card() {
    return cardBrand == null || cardLastFour == null
        ? null
        : new CardSummary(cardBrand, cardLastFour);
  }
}
