package io.tillhouse.payments.checkout;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.fulfilment.Contested;
import io.tillhouse.payments.fulfilment.Offer;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.order.Order;
import io.tillhouse.payments.order.OrderTransitions;
import io.tillhouse.payments.order.Orders;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.payment.SaleTerms;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.platform.tenant.Tenants;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.Capability;
import io.tillhouse.payments.provider.account.AccountChooser;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderRegistry;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/** Opens and cancels checkouts. */
@Stateless
@TransactionAttribute(NEVER)
public class CheckoutService {

  @Inject Checkouts checkouts;

  @Inject CheckoutWorker worker;
  @Inject ReservationService reservations;
  @Inject AccountChooser chooser;
  @Inject ProviderRegistry providers;
  @Inject Payments payments;
  @Inject Customers customers;
  @Inject Orders orders;
  @Inject OrderTransitions orderTransitions;
  @Inject Tenants tenants;
  @Inject Transactions transactions;
  @Inject SecretCipher cipher;
  @Inject BusinessClock clock;

  /** A checkout, and whether this request created it rather than reusing an open one. */
  public record Opened(Checkout checkout, boolean isNew) {}

  /**
   * Commits a checkout, and then asks the provider for its payment link. If the buyer already has
   * an open checkout for the same goods, it is returned if it is what the command asks for, and
   * replaced if not.
   */
  public Opened open(TenantId tenant, CheckoutCommand command, WorkBegun begun) {
    ProviderAccount account =
        chooser.accountFor(tenant, command.provider(), needsOf(command), command.offer().price());
    Opened opened = storeOrReuse(account, command, begun);
    return new Opened(withLink(opened.checkout()), opened.isNew());
  }

  /**
   * Ties one of the provider's payments to the checkout, and replays any webhooks that have already
   * arrived about that payment.
   */
  public Checkout namePayment(TenantId tenant, String id, String providerPaymentId) {
    transactions.run(
        () -> {
          Checkout checkout = checkouts.lock(tenant, id);
          providers.require(checkout.view().provider(), Set.of(Capability.EXTERNAL_CHECKOUT));
          if (belongsToAnotherCheckout(checkout, providerPaymentId)) {
            throw Errors.INVALID_STATE.at(
                "provider_payment_id", "provider_payment_id belongs to another checkout.");
          }
          checkout.namePayment(providerPaymentId, clock.now());
          checkouts.flush();
        });
    if (checkouts.get(tenant, id).hasPendingWork()) {
      worker.runNow(tenant, id);
    }
    return checkouts.get(tenant, id);
  }

  /**
   * Cancels the checkout. If the provider cannot be reached, the returned checkout is still
   * closing, and the worker closes it later.
   */
  public Checkout cancel(TenantId tenant, String id, WorkBegun begun) {
    Checkout known = checkouts.get(tenant, id);
    transactions.run(
        () -> {
          Order order = orders.lockOfSale(tenant, known.id());
          requireCancelable(checkouts.lock(tenant, id)).cancel(clock.now());
          orderTransitions.cancelIfClosed(order);
          begun.on(id);
        });
    worker.runNow(tenant, id);
    return requireCancelable(checkouts.get(tenant, id));
  }

  /** Returns the checkout, or throws the refusal if the provider would not make its link. */
  public Checkout outcomeOf(TenantId tenant, String id) {
    Checkout checkout = checkouts.get(tenant, id);
    if (checkout.refusal().isPresent()) {
      throw checkout.refusal().get();
    }
    return checkout;
  }

  private Opened storeOrReuse(ProviderAccount account, CheckoutCommand command, WorkBegun begun) {
    for (int round = 1; ; round++) {
      try {
        return new Opened(transactions.call(() -> store(account, command, begun)), true);
      } catch (Contested contested) {
        Optional<Checkout> reusable =
            checkouts
                .find(account.tenant(), contested.rivalSaleId())
                .filter(rival -> rival.answers(command, clock.now()))
                .filter(rival -> rival.view().provider().equals(account.type()));
        if (reusable.isPresent()) {
          transactions.run(() -> begun.on(reusable.get().id()));
          return new Opened(reusable.get(), false);
        }
        reservations.closeRivalCheckout(account.tenant(), contested, round);
      }
    }
  }

  private Set<Capability> needsOf(CheckoutCommand command) {
    Capability need =
        isExternal(command) ? Capability.EXTERNAL_CHECKOUT : Capability.HOSTED_CHECKOUT;
    return Boolean.TRUE.equals(command.saveCard())
        ? Set.of(need, Capability.CARDS_FROM_CHECKOUT)
        : Set.of(need);
  }

  private Checkout store(ProviderAccount account, CheckoutCommand command, WorkBegun begun) {
    Offer offer = command.offer();
    SaleTerms terms =
        new SaleTerms(offer.price(), offer.goods(), command.buyer().id(), command.labels());
    Duration ttl = tenants.get(account.tenant()).checkoutTtl();
    Checkout checkout =
        new Checkout(account, account.type(), terms, offer.name(), clock.now(), ttl);
    checkout.redirectAs(command, cipher);
    if (isExternal(command)) {
      checkout.markExternal();
    } else if (!Boolean.FALSE.equals(command.saveCard())
        && providers.can(account.type(), Capability.CARDS_FROM_CHECKOUT)) {
      checkout.keepCard();
    }
    begun.on(checkout.id());
    customers.remember(account.tenant(), command.buyer());
    orderTransitions.open(account.tenant(), checkout.id(), Order.Origin.CHECKOUT, terms);
    return checkouts.add(checkout);
  }

  /**
   * A checkout is external only if the request names a provider of external checkouts. A request
   * that names no provider expects a page to send the buyer to.
   */
  private boolean isExternal(CheckoutCommand command) {
    return command.provider() != null
        && providers.can(command.provider(), Capability.EXTERNAL_CHECKOUT);
  }

  private boolean belongsToAnotherCheckout(Checkout checkout, String providerPaymentId) {
    return checkouts
        .byProviderPaymentId(checkout, providerPaymentId)
        .map(Checkout::id)
        .or(
            () ->
                payments
                    .byProviderId(checkout, providerPaymentId)
                    .map(payment -> payment.origin().checkoutId()))
        .filter(owner -> !owner.equals(checkout.id()))
        .isPresent();
  }

  private Checkout withLink(Checkout known) {
    if (!known.awaitsLink()) {
      return known;
    }
    worker.runNow(known.tenant(), known.id());
    return outcomeOf(known.tenant(), known.id());
  }

  private static Checkout requireCancelable(Checkout checkout) {
    if (checkout.status() == CheckoutStatus.PAID || checkout.status() == CheckoutStatus.EXPIRED) {
      throw Errors.INVALID_STATE.because(
          "The checkout is " + Json.name(checkout.status()) + ", so it cannot be canceled.");
    }
    return checkout;
  }
}
