package io.tillhouse.catalog.storefront;

import static jakarta.ejb.TransactionAttributeType.NEVER;
import static java.util.Objects.requireNonNull;

import io.tillhouse.catalog.article.Article;
import io.tillhouse.catalog.article.ArticleFulfilment;
import io.tillhouse.catalog.article.ArticleView;
import io.tillhouse.catalog.article.Articles;
import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.catalog.storefront.BuyerPayment.Kind;
import io.tillhouse.catalog.storefront.BuyerPayment.PaidFor;
import io.tillhouse.catalog.storefront.BuyerPayment.State;
import io.tillhouse.payments.billing.collection.PaymentCollection;
import io.tillhouse.payments.billing.collection.PaymentCollections;
import io.tillhouse.payments.billing.plan.CustomerPayments;
import io.tillhouse.payments.billing.plan.PaymentPlan;
import io.tillhouse.payments.billing.plan.PlanView;
import io.tillhouse.payments.billing.plan.Plans;
import io.tillhouse.payments.fulfilment.Goods;
import io.tillhouse.payments.money.pricing.PricedLine;
import io.tillhouse.payments.money.pricing.PricedOrder;
import io.tillhouse.payments.order.Orders;
import io.tillhouse.payments.order.PaymentStandings;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.Instructions;
import io.tillhouse.payments.refund.Refund;
import io.tillhouse.payments.refund.RefundView;
import io.tillhouse.payments.refund.Refunds;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;

/** A buyer's own payments for products and articles. */
@Stateless
@TransactionAttribute(NEVER)
public class BuyerPayments {
  private static final List<String> GOODS =
      List.of(Goods.PRODUCT, Goods.CART, ArticleFulfilment.KIND);

  @Inject Payments payments;
  @Inject Plans plans;
  @Inject PaymentCollections collections;
  @Inject Products products;
  @Inject Orders orders;
  @Inject PaymentStandings standings;
  @Inject Articles articles;
  @Inject Refunds refunds;
  @Inject CustomerPayments customerPayments;

  /** Leaves out the cards that were declined. */
  public Page<BuyerPayment> list(Shopper shopper, PageRequest pageRequest) {
    return customerPayments
        .spentOn(shopper.tenant(), shopper.requireCustomers(), GOODS, pageRequest)
        .map(this::describe);
  }

  public BuyerPayment get(Shopper shopper, String paymentId) {
    List<String> customers = shopper.requireCustomers();
    return payments
        .find(shopper.tenant(), paymentId)
        .filter(payment -> customers.contains(payment.terms().customerId()))
        .filter(
            payment ->
                Optional.ofNullable(orders.of(payment).goods())
                    .filter(goods -> GOODS.contains(goods.kind()))
                    .isPresent())
        .map(this::describe)
        .orElseThrow(() -> Errors.NOT_FOUND.because("There is no such payment."));
  }

  /** The payment, unless the shopper has made another since. An older failure is no news. */
  public Optional<BuyerPayment> getIfLatest(Shopper shopper, String paymentId) {
    BuyerPayment payment = get(shopper, paymentId);
    return payments
        .latestOf(shopper.tenant(), shopper.customers())
        .filter(latest -> latest.id().equals(paymentId))
        .map(latest -> payment);
  }

  /** The plans by which the shopper buys products. */
  public List<PlanView> plans(Shopper shopper) {
    return plans.startedBy(shopper.tenant(), shopper.requireCustomers()).stream()
        .filter(plan -> plan.order() != null)
        .toList();
  }

  private BuyerPayment describe(Payment payment) {
    Optional<PaymentPlan> plan = planOf(payment);
    if (plan.isPresent()) {
      return forPlan(payment, plans.view(plan.get()));
    }
    Goods goods = requireNonNull(payment.terms().goods());
    return goods.kind().equals(ArticleFulfilment.KIND)
        ? forArticle(payment, goods.id())
        : withState(payment, productsOf(payment), stateOfGoods(payment));
  }

  private State stateOfGoods(Payment payment) {
    return switch (standings.of(payment)) {
      case PAID -> State.DELIVERED;
      case GOODS_OWED -> State.PREPARING;
      case PART -> State.PART_PAID;
      case REVOKED -> State.REVOKED;
      case UNUSED -> State.UNMATCHED;
    };
  }

  private BuyerPayment forPlan(Payment payment, PlanView plan) {
    State goods;
    if (!plan.counts(payment.id())) {
      goods = State.UNMATCHED;
    } else if (plan.status().keepsGoods()) {
      goods = plan.released() ? State.DELIVERED : State.PART_PAID;
    } else {
      goods = State.REVOKED;
    }
    return withState(payment, productsOf(payment), goods);
  }

  private PaidFor productsOf(Payment payment) {
    PricedOrder order = orders.of(payment).priced().orElseThrow();
    PricedLine first = order.lines().get(0);
    if (order.lines().size() > 1 || first.quantity() > 1) {
      return new PaidFor(Kind.CART, payment.orderId(), order.summary(), false);
    }
    Product product = products.byAppId(payment.tenant(), first.productId());
    return new PaidFor(
        product.isCourse() ? Kind.COURSE : Kind.ITEM, product.productId(), product.title(), false);
  }

  private Optional<PaymentPlan> planOf(Payment payment) {
    return Optional.ofNullable(payment.origin().planId())
        .map(id -> plans.get(payment.tenant(), id));
  }

  private BuyerPayment forArticle(Payment payment, String articleId) {
    ArticleView article = articles.get(payment.tenant(), articleId).view();
    return withState(
        payment,
        new PaidFor(
            Kind.ARTICLE, articleId, article.title(), article.status() == Article.Status.WITHDRAWN),
        stateOfGoods(payment));
  }

  /**
   * The state of the goods applies only if the payment has ended, took money, and is not fully
   * refunded. Otherwise the payment decides the state.
   */
  private BuyerPayment withState(Payment payment, PaidFor paidFor, State goods) {
    Optional<PaymentCollection> collection = collections.findFor(payment);
    State state;
    if (!payment.status().isFinal()) {
      state =
          collection.filter(PaymentCollection::awaitsBuyer).isPresent()
              ? State.AWAITED
              : State.CONFIRMING;
    } else if (!payment.reported().isCaptured()) {
      state = State.FAILED;
    } else {
      state = payment.isFullyRefunded() ? State.REFUNDED : goods;
    }
    return new BuyerPayment(
        payment.view(),
        paidFor,
        state,
        collection
            .map(found -> found.view().instructions())
            .map(Instructions::reference)
            .orElse(payment.id()),
        collection.map(PaymentCollection::id).orElse(null),
        pendingRefundsOf(payment));
  }

  private long pendingRefundsOf(Payment payment) {
    return refunds.ofPayment(payment).stream()
        .map(Refund::view)
        .filter(refund -> refund.status() == Refund.Status.PENDING)
        .mapToLong(RefundView::amount)
        .sum();
  }
}
