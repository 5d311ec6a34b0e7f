package io.tillhouse.payments.checkout;

import io.tillhouse.payments.order.Order;
import io.tillhouse.payments.order.OrderTransitions;
import io.tillhouse.payments.order.Orders;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.attention.AttentionItems;
import io.tillhouse.payments.platform.attention.Reason;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.account.ProviderClient;
import io.tillhouse.payments.provider.account.RateLimits;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;

/**
 * Gets a checkout's payment link from the provider, and deletes the link when the checkout expires
 * or is canceled.
 */
@ApplicationScoped
class CheckoutWorker extends Worker {
  @Inject Checkouts checkouts;
  @Inject PaymentLinkCreator linkCreator;
  @Inject CheckoutPaymentHandler checkoutPayments;
  @Inject Payments payments;
  @Inject Orders orders;
  @Inject OrderTransitions orderTransitions;
  @Inject Transactions transactions;
  @Inject ProviderClient providerClient;
  @Inject AttentionItems attention;
  @Inject CheckoutListener listener;
  @Inject BusinessClock clock;

  CheckoutWorker() {
    super(Checkout.class, "checkout");
  }

  @Override
  protected Optional<String> pausedWhile() {
    return Optional.of(RateLimits.IN_FORCE);
  }

  @Override
  protected void work(TenantId tenant, String id) {
    Checkout checkout = checkouts.get(tenant, id);
    Optional<String> named = checkout.paymentToCatchUpOn();
    if (named.isPresent()) {
      listener.onPaymentNamed(checkout, named.get());
      checkout = checkouts.change(checkout, Checkout::markCaughtUp);
    }
    if (checkout.isPastExpiry(clock.now())) {
      checkout =
          checkouts.change(
              checkout, locked -> locked.startClosing(CheckoutStatus.EXPIRED, clock.now()));
    }
    while (checkout.awaitsLink()) {
      checkout = linkCreator.advance(checkout);
    }
    if (checkout.isMarkedUnderpaid()) {
      checkout = awaitRestIfItCanCome(checkout);
    }
    if (checkout.isClosing()) {
      close(checkout);
    }
  }

  /** If the provider's page takes no further payment, the buyer needs a new checkout. */
  private Checkout awaitRestIfItCanCome(Checkout checkout) {
    String providerOrderId = checkout.link().orElseThrow().orderId();
    boolean canCome =
        providerClient.callTraced(
            checkout,
            "Ask whether the rest can be paid",
            gateway -> gateway.takesFurtherPayments(providerOrderId));
    return checkouts.change(
        checkout, canCome ? Checkout::awaitRest : locked -> locked.giveWay(clock.now()));
  }

  private void close(Checkout checkout) {
    try {
      checkout.link().ifPresent(link -> deleteLinkAndApplyPayments(checkout, link));
    } catch (ProviderRefusal refusal) {
      // A closed provider account refuses for ever. Once staff resolve the "stuck" attention item,
      // the checkout closes anyway, so that the buyer can pay another way.
      if (!attention.wasResolved(checkout.tenant(), checkout.id(), Reason.STUCK)) {
        throw refusal;
      }
    }
    transactions.run(() -> end(checkout.tenant(), checkout.id()));
  }

  /**
   * Deletes the link before it reads the link's order. Nobody can pay once the link is gone, so the
   * order then shows every payment.
   */
  private void deleteLinkAndApplyPayments(Checkout checkout, Gateway.Link link) {
    providerClient.runTraced(
        checkout, "Delete the payment link", gateway -> gateway.deleteLink(link.id()));
    providerClient
        .callTraced(
            checkout, "Read the link's order", gateway -> gateway.paymentsOfOrder(link.orderId()))
        .forEach(fact -> checkoutPayments.apply(checkout, fact));
  }

  private void end(TenantId tenant, String id) {
    Order order = orders.lockOfSale(tenant, id);
    Checkout checkout = checkouts.lock(tenant, id);
    if (!checkout.isOpen()) {
      return;
    }
    if (payments.ofCheckout(checkout.tenant(), checkout.id()).stream()
        .anyMatch(payment -> !payment.status().isFinal())) {
      throw new Postponed("A payment on it is still under way");
    }
    checkout.markClosed();
    orderTransitions.close(order, checkout.orderEnding());
    listener.onClosed(checkout);
  }
}
