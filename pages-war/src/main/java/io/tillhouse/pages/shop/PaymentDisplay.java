package io.tillhouse.pages.shop;

import io.tillhouse.catalog.storefront.BuyerPayment;
import io.tillhouse.catalog.storefront.BuyerPayment.Kind;
import io.tillhouse.catalog.storefront.BuyerPayment.State;
import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.CardSummary;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A payment as the pages show it to its buyer. */
public final class PaymentDisplay {
  private final BuyerPayment payment;

  PaymentDisplay(BuyerPayment payment) {
    this.payment = payment;
  }

  public String getId() {
    return payment.payment().id();
  }

  public String getUrl() {
    return Navigation.outcomeUrl(getId());
  }

  public String getTitle() {
    return payment.paidFor().title();
  }

  public String getKind() {
    return switch (payment.paidFor().kind()) {
      case COURSE -> "Course";
      case ITEM -> "Item";
      case ARTICLE -> "Article";
      case CART -> "Order";
    };
  }

  public Instant getTime() {
    return payment.payment().createdAt();
  }

  public String getAmount() {
    return payment.amount().display();
  }

  public @Nullable String getRefunded() {
    return payment.refunded().amount() == 0 ? null : payment.refunded().display();
  }

  public @Nullable String getCard() {
    CardSummary card = payment.payment().card();
    return card == null ? null : BuyerText.card(card.brand(), card.last4());
  }

  public @Nullable String getReceiptUrl() {
    String url = payment.payment().receiptUrl();
    return url != null && url.startsWith("https://") ? url : null;
  }

  public boolean isConfirming() {
    return payment.state() == State.CONFIRMING || payment.state() == State.PREPARING;
  }

  public String getStatus() {
    return switch (payment.state()) {
      case AWAITED -> "Awaiting payment";
      case CONFIRMING -> "Confirming";
      case PREPARING -> "Paid";
      case DELIVERED -> getRefunded() == null ? "Paid" : "Partly refunded";
      case PART_PAID -> "Part payment";
      case FAILED -> "Not paid";
      case REFUNDED -> "Refunded";
      case REVOKED -> "Withdrawn";
      case UNMATCHED -> "With the seller";
    };
  }

  /** The style of its status tag. */
  public String getTone() {
    return switch (payment.state()) {
      case DELIVERED -> "good";
      case AWAITED, CONFIRMING, PREPARING, PART_PAID, UNMATCHED -> "open";
      case FAILED, REFUNDED, REVOKED -> "over";
    };
  }

  public String getHeadline() {
    return switch (payment.state()) {
      case AWAITED -> "Awaiting your payment";
      case CONFIRMING -> "Confirming your payment";
      case DELIVERED ->
          payment.paidFor().kind() == Kind.ARTICLE
              ? "Your article is published"
              : "Thank you for your purchase";
      case PREPARING, PART_PAID -> "Thank you for your payment";
      case FAILED -> "This payment did not go through";
      case REFUNDED -> "This payment was refunded";
      case REVOKED -> "This purchase was withdrawn";
      case UNMATCHED -> "This payment is with the seller";
    };
  }

  public @Nullable String getAdvice() {
    return switch (payment.state()) {
      case CONFIRMING ->
          "We do not know yet whether it went through. Please do not pay again. This page updates by itself, and it is safe to close: the outcome will be the same.";
      case AWAITED, DELIVERED -> null;
      case PREPARING ->
          "Your purchase is not ready yet. Please do not pay again. This page updates by itself.";
      case PART_PAID ->
          payment.payment().paymentPlanId() == null
              ? "It is part of the price. Your purchase opens once the rest is paid."
              : "It is part of a payment plan. Your purchase opens once enough of that is paid.";
      case FAILED -> failure().orElse(null);
      case REFUNDED -> "A refund can take several days to show on your statement.";
      case REVOKED ->
          "This happens when a bank reverses a payment, or a payment plan ends unpaid. If you did not expect it, please contact the seller.";
      case UNMATCHED ->
          "It could not be applied to your order, perhaps because that was paid or closed already. The seller has been told, and can refund it.";
    };
  }

  /** The URL at which to read what was bought, for as long as the buyer owns it. */
  public @Nullable String getReadUrl() {
    if (payment.state() != State.DELIVERED) {
      return null;
    }
    return switch (payment.paidFor().kind()) {
      case COURSE -> Navigation.courseUrl(payment.paidFor().id());
      case ARTICLE -> "/shop/article?id=" + payment.paidFor().id();
      case ITEM, CART -> null;
    };
  }

  /**
   * The URL of the collection's page, which is shown for this payment as long as the money has not
   * arrived.
   */
  Optional<String> collectionUrl() {
    return Optional.ofNullable(payment.collectionId())
        .filter(
            id -> Set.of(State.AWAITED, State.CONFIRMING, State.FAILED).contains(payment.state()))
        .map(Navigation::collectionUrl);
  }

  /**
   * The URL at which the shop sells what this payment was for, or null unless it was for a course.
   */
  public @Nullable String getBuyUrl() {
    return payment.paidFor().kind() == Kind.COURSE
        ? Navigation.buyUrl(payment.paidFor().id())
        : null;
  }

  /** The form on which to try again, if the payment failed. */
  Optional<String> retryUrl() {
    if (payment.state() != State.FAILED) {
      return Optional.empty();
    }
    return switch (payment.paidFor().kind()) {
      case COURSE -> Optional.of(Navigation.buyUrl(payment.paidFor().id()) + "&failed=" + getId());
      case ARTICLE -> Optional.of("/shop/write?failed=" + getId());
      case ITEM, CART -> Optional.empty();
    };
  }

  Optional<String> failure() {
    if (payment.state() != State.FAILED) {
      return Optional.empty();
    }
    Failure why = payment.payment().failure();
    return Optional.of(
        BuyerText.of(
            why == null
                ? Errors.PAYMENT_CANCELED.because("It was canceled.")
                : why.asRefusal(getId())));
  }
}
