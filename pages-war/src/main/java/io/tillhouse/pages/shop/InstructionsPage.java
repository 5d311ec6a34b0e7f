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
 * Tells a buyer how to pay a collection, and follows it to its end: the goods, or why there are
 * none.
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

  /** What is wrong with the code that was sent. */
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
      messages.tell("That code was not accepted.");
    } else if (refusal.is(Errors.PROVIDER_UNAVAILABLE)) {
      messages.tell("We do not know yet whether your code arrived. Check again in a moment.");
    }
  }

  /** The order is read second, so it is never behind the collection. */
  private void show(ShopPass pass, CollectionView found) {
    payment = new PaymentDisplay(buyerPayments.get(pass, found.paymentId()));
    collection = new CollectionDisplay(found, Duration.between(clock.now(), found.expiresAt()));
    if (payment.collectionUrl().isEmpty()) {
      Redirects.to(requireNonNullElse(payment.getReadUrl(), payment.getUrl()));
    }
  }
}
