package io.tillhouse.catalog.article;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.catalog.quote.Quote;
import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.payments.charge.ChargeOrder;
import io.tillhouse.payments.charge.Charges;
import io.tillhouse.payments.charge.Funding;
import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.fulfilment.Goods;
import io.tillhouse.payments.fulfilment.Offer;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.payment.PaymentOutcome;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;

/** Publishes articles for money. */
@Stateless
@TransactionAttribute(NEVER)
public class ArticlePublisher {
  @Inject Articles articles;
  @Inject ArticlePrices prices;
  @Inject Charges charges;
  @Inject Payments payments;
  @Inject BusinessClock clock;

  /**
   * Charges for an article and publishes it. The returned article is still pending if its payment
   * has not ended.
   */
  public Article publish(TenantId tenant, NewArticle request, WorkBegun begun) {
    return publish(tenant, request, null, Quote.NONE, begun);
  }

  /** Publishes for a known payer who has been shown a price. A different price is refused. */
  public Article publish(
      TenantId tenant, NewArticle request, @Nullable Buyer payer, Quote quote, WorkBegun begun) {
    Money price =
        prices
            .current(tenant)
            .orElseThrow(
                () ->
                    CatalogErrors.NOT_FOR_SALE.because(
                        "Articles are not for sale. Set article_price with PATCH /settings."));
    quote.require(price);
    String id = Ids.next("art");
    Offer offer =
        new Offer("Article: " + request.title(), price, new Goods(ArticleFulfilment.KIND, id));
    Funding funding =
        new Funding(
            request.sourceId(), null, request.verificationToken(), false, request.provider());
    // The draft is stored in the transaction that stores its payment.
    try {
      charges.charge(
          tenant,
          new ChargeOrder(offer, funding, payer, true, Labels.of(id, offer.name(), null)),
          paymentId -> {
            begun.on(id);
            articles.add(new Article(id, tenant, request, paymentId, clock.now()));
          });
    } catch (Refusal refusal) {
      throw inArticlesTerms(refusal);
    }
    return outcomeOf(tenant, id);
  }

  /** Returns the article, or throws a refusal if its payment failed. */
  public Article outcomeOf(TenantId tenant, String id) {
    Article article = articles.get(tenant, id);
    try {
      PaymentOutcome.ofCharge(payments.get(tenant, article.view().paymentId()));
    } catch (Refusal refusal) {
      throw inArticlesTerms(refusal);
    }
    return article;
  }

  private static Refusal inArticlesTerms(Refusal ofPayment) {
    return ofPayment.renaming("description", "title");
  }
}
