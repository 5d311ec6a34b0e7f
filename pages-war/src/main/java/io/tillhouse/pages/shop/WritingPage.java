package io.tillhouse.pages.shop;

import io.tillhouse.catalog.article.NewArticle;
import io.tillhouse.catalog.quote.Quote;
import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.catalog.storefront.Magazine;
import io.tillhouse.catalog.storefront.Manuscript;
import io.tillhouse.catalog.storefront.Orders;
import io.tillhouse.pages.Redirects;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.problem.Refusal;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a buyer writes an article and pays to publish it. Whatever fails, the text comes back. */
@Named
@RequestScoped
public class WritingPage {
  @Inject Visitor visitor;
  @Inject ShopScreen screen;
  @Inject CardForm cardForm;
  @Inject Magazine magazine;
  @Inject Orders orders;

  private Manuscript manuscript = Manuscript.BLANK;
  private Map<String, String> faults = Map.of();
  private @Nullable Money price;

  public void load() {
    ShopPass pass = visitor.pass();
    if (Navigation.isPost()) {
      manuscript =
          new Manuscript(
              Navigation.typed("title"), Navigation.typed("author"), Navigation.typed("body"));
      Optional<Refusal> refusal = screen.submit(() -> publish(pass));
      if (refusal.isEmpty()) {
        return;
      }
      faults = Wording.faultsIn(refusal.get());
    }
    screen.load(() -> show(pass));
  }

  public Manuscript getManuscript() {
    return manuscript;
  }

  /** What is wrong, by the field's name. */
  public Map<String, String> getFaults() {
    return faults;
  }

  /** Null while nobody can publish. */
  public @Nullable String getPrice() {
    return price == null ? null : price.display();
  }

  public @Nullable String getQuote() {
    return price == null ? null : Quote.of(price).text();
  }

  public int getMaxBody() {
    return NewArticle.MAX_BODY;
  }

  private void publish(ShopPass pass) {
    Quote quote = new Quote(Navigation.parameter("quote"));
    String paymentId =
        magazine.publish(pass, Navigation.ticket(), manuscript, CardForm.token(), quote);
    Redirects.to(Navigation.outcomeUrl(paymentId));
  }

  private void show(ShopPass pass) {
    Navigation.given("failed").ifPresent(paymentId -> resume(pass, paymentId));
    price = magazine.price(pass).orElse(null);
    if (price != null) {
      cardForm.openToCharge(price);
    }
  }

  private void resume(ShopPass pass, String paymentId) {
    Optional<String> failure = new OrderLine(orders.get(pass, paymentId)).failure();
    if (failure.isPresent()) {
      manuscript = magazine.manuscriptOf(pass, paymentId);
      screen.tell(failure.get() + " Your text is still here.");
    }
  }
}
