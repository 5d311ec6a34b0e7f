package io.tillhouse.pages.shop;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.catalog.storefront.BuyerPayments;
import io.tillhouse.catalog.storefront.ShopCollections;
import io.tillhouse.pages.Redirects;
import io.tillhouse.payments.billing.collection.CollectionView;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells a buyer how to pay a collection, and follows the collection until it ends. The buyer then
 * gets the goods, or is told why not.
 */
@Named
@RequestScoped
public class InstructionsPage {
  @Inject ShopSession session;
  @Inject ShopMessages messages;
  @Inject ShopCollections collections;
  @Inject BuyerPayments buyerPayments;
  @Inject BusinessClock clock;

  private @Nullable CollectionDisplay collection;
  private @Nullable PaymentDisplay payment;
  private @Nullable String fault;

  public void load() {
    ShopPass pass = session.pass();
    String id = Navigation.parameter("id");
    if (Navigation.isPost()) {
      Optional<Refusal> refusal = messages.submit(() -> submitOtp(pass, id));
      if (refusal.isEmpty()) {
        return;
      }
      explain(refusal.get());
    }
    messages.load(() -> show(pass, collections.get(pass, id)));
  }

  public @Nullable CollectionDisplay getCollection() {
    return collection;
  }

  public @Nullable PaymentDisplay getPayment() {
    return payment;
  }

  /** The error message for the one-time code that the buyer entered. */
  public @Nullable String getFault() {
    return fault;
  }

  private void submitOtp(ShopPass pass, String id) {
    collections.submitOtp(pass, Navigation.formToken(), id, Navigation.parameter("otp"));
    Redirects.to(Navigation.collectionUrl(id));
  }

  private void explain(Refusal refusal) {
    if (refusal.is(Errors.INVALID_FIELD)) {
      fault = BuyerText.atField("otp", refusal);
      messages.showNotice("That code was not accepted.");
    } else if (refusal.is(Errors.PROVIDER_UNAVAILABLE)) {
      messages.showNotice("We do not know yet whether your code arrived. Check again in a moment.");
    }
  }

  /**
   * The payment is read after the collection, so the payment's state is never older than the
   * collection's.
   */
  private void show(ShopPass pass, CollectionView found) {
    payment = new PaymentDisplay(buyerPayments.get(pass, found.paymentId()));
    collection = new CollectionDisplay(found, Duration.between(clock.now(), found.expiresAt()));
    if (payment.collectionUrl().isEmpty()) {
      Redirects.to(requireNonNullElse(payment.getReadUrl(), payment.getUrl()));
    }
  }
}
