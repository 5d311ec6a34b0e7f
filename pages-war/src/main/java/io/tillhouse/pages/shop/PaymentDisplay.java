package io.tillhouse.pages.shop;

import io.tillhouse.catalog.storefront.BuyerPayment;
import io.tillhouse.catalog.storefront.BuyerPayment.Kind;
import io.tillhouse.catalog.storefront.BuyerPayment.State;
import io.tillhouse.catalog.storefront.ShopCart;
import io.tillhouse.payments.money.pricing.PricedOrder;
import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.payment.PaymentView;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.CardSummary;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A payment as the pages show it to its buyer. */
public final class PaymentDisplay {
  private final BuyerPayment payment;
  private final PaymentView view;
  private final BuyerText text;
  private final ShopUrls urls;

  PaymentDisplay(BuyerPayment payment, BuyerText text, ShopUrls urls) {
    this.payment = payment;
    this.view = payment.payment();
    this.text = text;
    this.urls = urls;
  }

  public String getReference() {
    return payment.reference();
  }

  @Nullable String customerId() {
    return view.customerId();
  }

  public String getUrl() {
    return urls.outcome(view.id());
  }

  public String getTitle() {
    return payment.paidFor().title();
  }

  public String getKind() {
    return text.about("payment.kind", payment.paidFor().kind());
  }

  public String getDay() {
    return text.day(view.createdAt());
  }

  public String getAmount() {
    return text.money(payment.amount());
  }

  /** The lines, or null if the title and the amount say it all. */
  public @Nullable PricedOrder getOrder() {
    PricedOrder order = view.order();
    return order != null
            && (payment.paidFor().kind() == Kind.CART || order.discount() > 0 || order.tax() > 0)
        ? order
        : null;
  }

  public @Nullable String getRefunded() {
    return payment.refunded().amount() == 0 ? null : text.money(payment.refunded());
  }

  public @Nullable String getPendingRefund() {
    return payment.pendingRefund() == 0
        ? null
        : text.amount(payment.pendingRefund(), view.currency());
  }

  public @Nullable String getCard() {
    CardSummary card = view.card();
    return card == null ? null : text.card(card.brand(), card.last4());
  }

  public @Nullable String getReceiptUrl() {
    String url = view.receiptUrl();
    return url != null && url.startsWith("https://") ? url : null;
  }

  public boolean isConfirming() {
    return payment.state() == State.CONFIRMING || payment.state() == State.PREPARING;
  }

  public boolean isDelivered() {
    return payment.state() == State.DELIVERED;
  }

  public boolean isWithdrawnArticle() {
    return payment.paidFor().isWithdrawn();
  }

  boolean isPublishedArticle() {
    return isDelivered() && payment.paidFor().kind() == Kind.ARTICLE && !isWithdrawnArticle();
  }

  public String getStatus() {
    if (payment.pendingRefund() > 0) {
      return text.of("payment.refund-pending");
    }
    return isDelivered() && getRefunded() != null
        ? text.of("payment.partly-refunded")
        : text.about("payment.status", payment.state());
  }

  /** The style of its status tag. */
  public String getTone() {
    return switch (payment.state()) {
      case DELIVERED -> payment.pendingRefund() > 0 ? "open" : "good";
      case AWAITED, CONFIRMING, PREPARING, PART_PAID, UNMATCHED -> "open";
      case FAILED, REFUNDED, REVOKED -> "over";
    };
  }

  public String getHeadline() {
    if (payment.pendingRefund() > 0) {
      return text.of("payment.refund-coming");
    }
    return isPublishedArticle()
        ? text.of("payment.article-published")
        : text.about("payment.headline", payment.state());
  }

  public @Nullable String getAdvice() {
    return switch (payment.state()) {
      case AWAITED -> null;
      case DELIVERED ->
          getReadUrl() == null && !isWithdrawnArticle() ? text.of("payment.advice.ordered") : null;
      case CONFIRMING -> text.of("payment.advice.confirming");
      case PREPARING -> text.of("payment.advice.preparing");
      case PART_PAID ->
          text.of(view.paymentPlanId() == null ? "payment.advice.part" : "payment.advice.plan");
      case FAILED -> failure().orElse(null);
      case REFUNDED -> text.of("payment.advice.refunded");
      case REVOKED -> text.of("payment.advice.revoked");
      case UNMATCHED -> text.of("payment.advice.unmatched");
    };
  }

  /** The URL at which to read what was bought, for as long as the buyer owns it. */
  public @Nullable String getReadUrl() {
    if (!isDelivered() || isWithdrawnArticle()) {
      return null;
    }
    return switch (payment.paidFor().kind()) {
      case COURSE -> urls.course(payment.paidFor().id());
      case ARTICLE -> urls.article(payment.paidFor().id());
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
        .map(urls::collection);
  }

  /** The checkout for what this payment was for, or null if the shop does not sell that. */
  public @Nullable String getBuyUrl() {
    if (ShopCart.isCartReference(view.reference())) {
      return urls.to("buy");
    }
    return switch (payment.paidFor().kind()) {
      case COURSE -> urls.buy(payment.paidFor().id());
      case ARTICLE -> urls.to("write");
      case ITEM, CART -> null;
    };
  }

  /** The form on which to try again, if the payment failed. */
  Optional<String> retryUrl() {
    return Optional.ofNullable(getBuyUrl())
        .filter(url -> payment.state() == State.FAILED)
        .map(url -> ShopUrls.with(url, "failed=" + view.id()));
  }

  Optional<String> failure() {
    if (payment.state() != State.FAILED) {
      return Optional.empty();
    }
    Failure why = view.failure();
    return Optional.of(
        new RefusalText(text)
            .of(
                why == null
                    ? Errors.PAYMENT_CANCELED.because("It was canceled.")
                    : why.asRefusal(view.id())));
  }
}
