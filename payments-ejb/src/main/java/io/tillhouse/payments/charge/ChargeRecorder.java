package io.tillhouse.payments.charge;

import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.card.PaymentMethod;
import io.tillhouse.payments.card.PaymentMethods;
import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.fulfilment.Offer;
import io.tillhouse.payments.idempotency.ProviderKeys;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.order.Order;
import io.tillhouse.payments.order.OrderTransitions;
import io.tillhouse.payments.payment.Intent;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentOrigin;
import io.tillhouse.payments.payment.PaymentWorker;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.payment.Safeguards;
import io.tillhouse.payments.payment.SaleTerms;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Problem;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.provider.Capability;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.Source;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderRegistry;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Stores all that must be committed before the provider is asked to charge: the payment, the exact
 * request, the customer, the order with its reserved goods, and the card that is to be saved.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class ChargeRecorder {
  @Inject Payments payments;
  @Inject PaymentWorker worker;
  @Inject PaymentMethods methods;
  @Inject Customers customers;
  @Inject OrderTransitions orders;
  @Inject ProviderKeys keys;
  @Inject ProviderRegistry providers;
  @Inject SecretCipher cipher;
  @Inject BusinessClock clock;

  /**
   * Stores and returns the pending payment. If {@code sendNow} is false, the payment is left for
   * the worker to send in the background.
   */
  Payment store(ChargeOrder order, ResolvedSource source, boolean sendNow, WorkBegun begun) {
    Payment payment = newPayment(order, source);
    // The customer is locked first, so a charge and their erasure take turns.
    if (order.buyer() != null) {
      customers.remember(payment.tenant(), order.buyer());
    } else if (source.savedCard() != null) {
      customers.lockIfKnown(payment.tenant(), source.savedCard().customerId());
    }
    Source charged = source.source();
    if (source.savedCard() != null) {
      // The card may have been revoked or renewed since it was read.
      Source current =
          methods
              .lock(payment.tenant(), source.savedCard().id())
              .forCharge(charged.verificationToken(), cipher);
      charged = order.funding().sourceId() == null ? current : charged;
    }
    begun.on(payment.id());
    guard(payment, order);
    if (order.plan() == null) {
      orders.open(payment.tenant(), payment.id(), Order.Origin.DIRECT, payment.terms());
    }
    payment.useRequestKey(keyFor(payment.tenant(), order.plan()));
    PaymentMethod card =
        order.funding().saveCard() ? beginSaving(payment, order, source) : source.savedCard();
    payment.storeRequest(
        requestFor(payment, order, source.account(), charged),
        card == null ? null : card.id(),
        cipher);
    if (sendNow) {
      worker.prepareFirstSend(payment);
    }
    return payments.add(payment);
  }

  private PaymentMethod beginSaving(Payment payment, ChargeOrder order, ResolvedSource source) {
    PaymentMethod card =
        PaymentMethod.fromPayment(payment, requireNonNull(source.customerId()), clock.now());
    if (order.savesCardOnce()) {
      card.saveOnce();
    }
    return methods.add(card);
  }

  private Payment newPayment(ChargeOrder order, ResolvedSource source) {
    Offer offer = order.offer();
    ChargeOrder.InPlan plan = order.plan();
    return new Payment(
        source.account(),
        source.account().type(),
        SaleTerms.of(offer, source.customerId(), order.labels()),
        intentOf(order, source),
        plan == null ? PaymentOrigin.DIRECT : PaymentOrigin.ofPlan(plan.planId()),
        clock.now());
  }

  private void guard(Payment payment, ChargeOrder order) {
    String reference = order.uniqueReference() ? order.labels().reference() : null;
    Optional<Payment> standing =
        Optional.ofNullable(reference)
            .flatMap(unique -> payments.standingUnder(payment.tenant(), unique));
    if (standing.isPresent()) {
      throw duplicateOf(standing.get());
    }
    Duration holdFor = order.holdFor();
    payment.guardBy(
        new Safeguards(
            reference != null,
            reference,
            holdFor == null ? null : payment.createdAt().plus(holdFor)));
  }

  private static Refusal duplicateOf(Payment standing) {
    Errors error = Errors.DUPLICATE_REFERENCE;
    String detail =
        "%s has this reference, and is %s.".formatted(standing.id(), Json.name(standing.status()));
    return new Refusal(
        new Problem(error.httpStatus(), error.code(), detail, "reference", standing.id(), null));
  }

  private String keyFor(TenantId tenant, ChargeOrder.@Nullable InPlan plan) {
    return plan == null
        ? keys.next(tenant, Payment.KEY_PREFIX, key -> payments.hasRequestKey(tenant, key))
        : plan.key();
  }

  private ChargeRequest requestFor(
      Payment payment, ChargeOrder order, ProviderAccount account, Source source) {
    return new ChargeRequest(
        payment.providerReference(),
        account.locationId(),
        payment.price(),
        payment.intent() != Intent.CHARGE,
        order.isUnattended(),
        source,
        order.offer().name(),
        clock.realNow(),
        order.buyer() == null ? null : order.buyer().email(),
        order.showsBuyer());
  }

  /**
   * If the money can be held, the goods are prepared during the hold and the money is captured
   * afterwards. If it cannot, as with a bank account, the goods wait until the money is taken.
   */
  private Intent intentOf(ChargeOrder order, ResolvedSource source) {
    if (!order.capture()) {
      return Intent.HOLD;
    }
    boolean canHold =
        source.kind() != Source.Kind.BANK_ACCOUNT
            && providers.can(source.account().type(), Capability.HOLDS);
    return order.offer().goods() != null && canHold ? Intent.PAID_ACTION : Intent.CHARGE;
  }
}
