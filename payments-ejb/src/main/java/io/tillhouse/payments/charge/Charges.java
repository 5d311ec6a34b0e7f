package io.tillhouse.payments.charge;

import static jakarta.ejb.TransactionAttributeType.NEVER;
import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.card.CardService;
import io.tillhouse.payments.card.CardWorker;
import io.tillhouse.payments.card.PaymentMethod;
import io.tillhouse.payments.card.PaymentMethods;
import io.tillhouse.payments.checkout.ReservationService;
import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.fulfilment.Fulfilments;
import io.tillhouse.payments.fulfilment.Offer;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.payment.Intent;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentOutcome;
import io.tillhouse.payments.payment.PaymentStatus;
import io.tillhouse.payments.payment.PaymentWorker;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.payment.SaleTerms;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.provider.Capability;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.Source;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderRegistry;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.Optional;

/** Starts payments: stores the intent, reserves the goods, and only then calls the provider. */
@Stateless
@TransactionAttribute(NEVER)
public class Charges {
  @Inject SourceResolver sourceResolver;
  @Inject Payments payments;
  @Inject PaymentWorker worker;
  @Inject PaymentMethods methods;
  @Inject CardWorker cardWorker;
  @Inject CardService cardService;
  @Inject ReservationService reservations;
  @Inject Customers customers;
  @Inject Fulfilments fulfilments;

  @Inject ProviderRegistry providers;
  @Inject SecretCipher cipher;
  @Inject BusinessClock clock;

  /** Takes the payment as far as it will go now. Recovery takes it the rest of the way. */
  public Payment charge(TenantId tenant, ChargeOrder order, WorkBegun begun) {
    ResolvedSource source = sourceResolver.resolve(tenant, order);
    Payment payment =
        worker.start(
            source.account(),
            takeInHand ->
                reservations.inTransaction(
                    tenant,
                    () -> {
                      Payment fresh = begin(order, source, begun);
                      takeInHand.accept(fresh);
                      return payments.add(fresh);
                    }));
    if (order.funding().saveCard()) {
      cardWorker.runNow(tenant, requireNonNull(payment.view().paymentMethodId()));
    }
    if (source.savedCard() != null && payment.status() == PaymentStatus.FAILED) {
      cardService.recheck(source.savedCard());
    }
    return PaymentOutcome.ofCharge(payment);
  }

  private Payment begin(ChargeOrder order, ResolvedSource source, WorkBegun begun) {
    Offer offer = order.offer();
    ProviderAccount account = source.account();
    Intent intent = intentOf(order, source);
    Payment payment =
        new Payment(
            account,
            account.type(),
            new SaleTerms(offer.price(), offer.goods(), source.customerId(), order.labels()),
            intent,
            clock.now());
    if (source.savedCard() != null) {
      // It may have been revoked since it was read.
      methods.lock(account.tenant(), source.savedCard().id()).requireActive();
    }
    begun.on(payment.id());
    Optional.ofNullable(order.buyer())
        .ifPresent(buyer -> customers.remember(account.tenant(), buyer));
    payment.sale().ifPresent(fulfilments::reserve);
    PaymentMethod card =
        order.funding().saveCard()
            ? methods.add(
                PaymentMethod.fromPayment(
                    payment, requireNonNull(source.customerId()), clock.now()))
            : source.savedCard();
    Optional<ChargeOrder.InPlan> plan = Optional.ofNullable(order.plan());
    plan.ifPresent(place -> payment.joinPlan(place.planId(), place.key()));
    ChargeRequest request =
        new ChargeRequest(
            plan.map(ChargeOrder.InPlan::key).orElse(payment.id()),
            account.locationId(),
            offer.price(),
            intent != Intent.CHARGE,
            plan.filter(ChargeOrder.InPlan::unattended).isPresent(),
            source.source(),
            offer.name(),
            clock.realNow());
    payment.storeRequest(request, card == null ? null : card.id(), cipher);
    return payment;
  }

  /** Where the money cannot be held, as in a bank account, the goods wait for it instead. */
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
