package io.tillhouse.pages.shop;

import io.tillhouse.catalog.storefront.BuyerPayments;
import io.tillhouse.pages.Redirects;
import io.tillhouse.payments.customer.Buyer;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/**
 * Shows a payment's outcome. The page waits while the outcome is unknown, redirects back to the
 * form after a failure, and otherwise serves as the buyer's receipt.
 */
@Named
@RequestScoped
public class OutcomePage {
  @Inject ShopSession session;
  @Inject ShopMessages messages;
  @Inject Displays displays;
  @Inject BuyerPayments buyerPayments;

  private @Nullable PaymentDisplay payment;

  public void load() {
    messages.load(
        () -> {
          payment = displays.of(buyerPayments.get(session.shopper(), Navigation.parameter("id")));
          payment.collectionUrl().or(payment::retryUrl).ifPresent(Redirects::to);
          if (payment.isConfirming() || isEndOfDraft()) {
            PagePolicy.allowOwnScripts();
          }
        });
  }

  public @Nullable PaymentDisplay getPayment() {
    return payment;
  }

  /**
   * A guest sees the address that they typed, since a slip in it would cost them their way back.
   */
  public @Nullable String getGuestEmail() {
    return session.shopper().browserGuests().stream()
        .filter(guest -> payment != null && guest.id().equals(payment.customerId()))
        .map(Buyer::email)
        .findFirst()
        .orElse(null);
  }

  /** Whether the article that the browser has a draft of is published. An old receipt is not. */
  public boolean isEndOfDraft() {
    return payment != null && payment.isPublishedArticle() && Navigation.given("sent").isPresent();
  }
}
