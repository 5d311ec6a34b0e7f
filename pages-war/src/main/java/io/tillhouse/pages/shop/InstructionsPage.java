package io.tillhouse.pages.shop;

import io.tillhouse.catalog.shopper.Shopper;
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
  @Inject ShopUrls urls;
  @Inject BuyerText text;
  @Inject Displays displays;
  @Inject ShopCollections collections;
  @Inject BuyerPayments buyerPayments;
  @Inject BusinessClock clock;

  private @Nullable CollectionDisplay collection;
  private @Nullable PaymentDisplay payment;

  public void load() {
    Shopper shopper = session.shopper();
    String id = Navigation.parameter("id");
    if (Navigation.isPost()) {
      messages.submit(() -> submit(shopper, id)).ifPresent(this::explain);
    }
    PagePolicy.allowOwnScripts();
    messages.load(() -> show(shopper, collections.get(shopper, id)));
  }

  public String getUrl() {
    return urls.collection(Navigation.parameter("id"));
  }

  public @Nullable CollectionDisplay getCollection() {
    return collection;
  }

  public @Nullable PaymentDisplay getPayment() {
    return payment;
  }

  private void submit(Shopper shopper, String id) {
    if (Navigation.given("cancel").isPresent()) {
      collections.cancel(shopper, Navigation.formToken(), id);
    } else {
      collections.submitOtp(shopper, Navigation.formToken(), id, Navigation.parameter("otp"));
    }
    Redirects.to(getUrl());
  }

  private void explain(Refusal refusal) {
    if (refusal.is(Errors.INVALID_FIELD)) {
      messages.showNotice(text.of("collection.code-refused"));
    } else if (refusal.is(Errors.PROVIDER_UNAVAILABLE)) {
      messages.showNotice(text.of("collection.no-answer"));
    }
  }

  /**
   * The payment is read after the collection, so the payment's state is never older than the
   * collection's.
   */
  private void show(Shopper shopper, CollectionView found) {
    payment = displays.of(buyerPayments.get(shopper, found.paymentId()));
    collection =
        new CollectionDisplay(found, Duration.between(clock.now(), found.expiresAt()), text);
    if (payment.collectionUrl().isEmpty()) {
      String course = payment.getReadUrl();
      Redirects.to(course == null ? payment.getUrl() : ShopUrls.with(course, "thanks=1"));
    }
  }
}
