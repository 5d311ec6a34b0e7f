package io.tillhouse.catalog.storefront;

import static jakarta.ejb.TransactionAttributeType.NEVER;
import static java.util.Objects.requireNonNull;

import io.tillhouse.catalog.article.ArticleFulfilment;
import io.tillhouse.catalog.article.ArticleView;
import io.tillhouse.catalog.article.Articles;
import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.catalog.purchase.Purchase;
import io.tillhouse.catalog.purchase.Purchases;
import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.catalog.storefront.Order.Kind;
import io.tillhouse.catalog.storefront.Order.Standing;
import io.tillhouse.catalog.storefront.Order.Subject;
import io.tillhouse.payments.billing.collection.PaymentCollection;
import io.tillhouse.payments.billing.collection.PaymentCollections;
import io.tillhouse.payments.billing.plan.PaymentPlan;
import io.tillhouse.payments.billing.plan.PlanView;
import io.tillhouse.payments.billing.plan.Plans;
import io.tillhouse.payments.fulfilment.Goods;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.Listing;
import io.tillhouse.payments.store.Page;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;

/** A buyer's own payments for products and articles. */
@Stateless
@TransactionAttribute(NEVER)
public class Orders {
  private static final List<String> GOODS = List.of(Goods.PRODUCT, ArticleFulfilment.KIND);

  @Inject Payments payments;
  @Inject Plans plans;
  @Inject PaymentCollections collections;
  @Inject Products products;
  @Inject Purchases purchases;
  @Inject Articles articles;

  /** Leaves out the attempts that took no money. */
  public Page<Order> list(ShopPass pass, Listing listing) {
    pass.requireFull();
    return payments.spentOn(pass.tenant(), pass.customerId(), GOODS, listing).map(this::orderOf);
  }

  public Order get(ShopPass pass, String paymentId) {
    pass.requireFull();
    return payments
        .find(pass.tenant(), paymentId)
        .filter(payment -> pass.customerId().equals(payment.view().customerId()))
        .filter(
            payment ->
                payment
                    .sale()
                    .or(() -> planOf(payment).flatMap(PaymentPlan::sale))
                    .filter(sale -> GOODS.contains(sale.goods().kind()))
                    .isPresent())
        .map(this::orderOf)
        .orElseThrow(() -> Errors.NOT_FOUND.because("There is no such payment."));
  }

  private Order orderOf(Payment payment) {
    Optional<PaymentPlan> plan = planOf(payment);
    if (plan.isPresent()) {
      return forPlan(payment, plans.view(plan.get()));
    }
    Goods goods = payment.sale().orElseThrow().goods();
    return goods.kind().equals(Goods.PRODUCT)
        ? forProduct(payment, goods.id())
        : forArticle(payment, goods.id());
  }

  private Order forProduct(Payment payment, String productId) {

    Standing goods =
        purchases
            .grantedBy(payment.tenant(), payment.id())
            .map(
                purchase ->
                    purchase.view().status() == Purchase.Status.ACTIVE
                        ? Standing.DELIVERED
                        : Standing.REVOKED)
            .orElse(Standing.UNMATCHED);
    return order(payment, product(payment, productId), goods);
  }

  private Order forPlan(Payment payment, PlanView plan) {
    Standing goods;
    if (!plan.counts(payment.id())) {
      goods = Standing.UNMATCHED;
    } else if (plan.status().keepsGoods()) {
      goods = plan.released() ? Standing.DELIVERED : Standing.PART_PAID;
    } else {
      goods = Standing.REVOKED;
    }
    return order(payment, product(payment, requireNonNull(plan.productId())), goods);
  }

  private Subject product(Payment payment, String productId) {
    Product product = products.byAppId(payment.tenant(), productId);
    return new Subject(
        product.isCourse() ? Kind.COURSE : Kind.ITEM, productId, product.view().title());
  }

  private Optional<PaymentPlan> planOf(Payment payment) {
    return Optional.ofNullable(payment.planId()).map(id -> plans.get(payment.tenant(), id));
  }

  private Order forArticle(Payment payment, String articleId) {
    ArticleView article = articles.get(payment.tenant(), articleId).view();
    Standing goods =
        switch (article.status()) {
          case PUBLISHED -> Standing.DELIVERED;
          case WITHDRAWN -> Standing.REVOKED;
          case PENDING, FAILED -> Standing.UNMATCHED;
        };
    return order(payment, new Subject(Kind.ARTICLE, articleId, article.title()), goods);
  }

  /** The goods decide the standing only while the seller has money for them. */
  private Order order(Payment payment, Subject subject, Standing goods) {
    Optional<PaymentCollection> collection = collections.behind(payment);
    Standing standing;
    if (!payment.status().isFinal()) {
      standing =
          collection.filter(PaymentCollection::awaitsBuyer).isPresent()
              ? Standing.AWAITED
              : Standing.CONFIRMING;
    } else if (!payment.reported().isCaptured()) {
      standing = Standing.FAILED;
    } else {
      standing = payment.isFullyRefunded() ? Standing.REFUNDED : goods;
    }
    return new Order(
        payment.view(), subject, standing, collection.map(PaymentCollection::id).orElse(null));
  }
}
