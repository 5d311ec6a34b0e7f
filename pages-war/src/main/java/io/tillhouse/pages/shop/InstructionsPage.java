package io.tillhouse.pages.shop;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.catalog.storefront.CourseCollections;
import io.tillhouse.catalog.storefront.Orders;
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
  @Inject Visitor visitor;
  @Inject ShopScreen screen;
  @Inject CourseCollections collections;
  @Inject Orders orders;
  @Inject BusinessClock clock;

  private @Nullable CollectionLine collection;
  private @Nullable OrderLine order;
  private @Nullable String fault;

  public void load() {
    ShopPass pass = visitor.pass();
    String id = Navigation.parameter("id");
    if (Navigation.isPost()) {
      Optional<Refusal> refusal = screen.submit(() -> submitOtp(pass, id));
      if (refusal.isEmpty()) {
        return;
      }
      explain(refusal.get());
    }
    screen.load(() -> show(pass, collections.get(pass, id)));
  }

  public @Nullable CollectionLine getCollection() {
    return collection;
  }

  public @Nullable OrderLine getOrder() {
    return order;
  }

  /** What is wrong with the code that was sent. */
  public @Nullable String getFault() {
    return fault;
  }

  private void submitOtp(ShopPass pass, String id) {
    collections.submitOtp(pass, Navigation.ticket(), id, Navigation.parameter("otp"));
    Redirects.to(Navigation.collectionUrl(id));
  }

  private void explain(Refusal refusal) {
    if (refusal.is(Errors.INVALID_FIELD)) {
      fault = Wording.atField("otp", refusal);
      screen.tell("That code was not accepted.");
    } else if (refusal.is(Errors.PROVIDER_UNAVAILABLE)) {
      screen.tell("We do not know yet whether your code arrived. Check again in a moment.");
    }
  }

  /** The order is read second, so it is never behind the collection. */
  private void show(ShopPass pass, CollectionView found) {
    order = new OrderLine(orders.get(pass, found.paymentId()));
    collection = new CollectionLine(found, Duration.between(clock.now(), found.expiresAt()));
    if (order.collectionUrl().isEmpty()) {
      Redirects.to(requireNonNullElse(order.getReadUrl(), order.getUrl()));
    }
  }
}
