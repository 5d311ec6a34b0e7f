package io.tillhouse.payments.billing.collection;

import static jakarta.ejb.TransactionAttributeType.NEVER;
import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.checkout.Reservations;
import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.fulfilment.Fulfilments;
import io.tillhouse.payments.fulfilment.Offer;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.payment.Intent;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.payment.Terms;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.secret.Vault;
import io.tillhouse.payments.platform.tenant.Tenants;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.Capability;
import io.tillhouse.payments.provider.CollectionRequest;
import io.tillhouse.payments.provider.Corridor;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.Rail;
import io.tillhouse.payments.provider.account.AccountChooser;
import io.tillhouse.payments.provider.account.Gateways;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import java.util.Set;

/** Starts collections, and passes on a buyer's one-time password. */
@Stateless
@TransactionAttribute(NEVER)
public class CollectionDesk {
  @Inject PaymentCollections collections;
  @Inject CollectionWorker worker;
  @Inject Corridors corridors;
  @Inject AccountChooser chooser;
  @Inject Gateways gateways;
  @Inject Payments payments;
  @Inject Reservations reservations;
  @Inject Customers customers;
  @Inject Fulfilments fulfilments;
  @Inject Tenants tenants;
  @Inject Transactions transactions;
  @Inject Vault vault;
  @Inject BusinessClock clock;

  /** The code that the buyer's phone received. */
  public record Otp(
      @NotNull @Pattern(regexp = "[0-9A-Za-z]{3,20}", message = "must be 3 to 20 digits or letters")
          String otp) {
    @Override
    public String toString() {
      return "Otp[]";
    }
  }

  /** The collection has no instructions afterwards if the provider has not answered. */
  public PaymentCollection start(TenantId tenant, CollectionOrder order, WorkBegun begun) {
    ProviderAccount account =
        chooser.accountFor(tenant, order.provider(), Set.of(Capability.COLLECTIONS));
    Corridor corridor = corridors.of(account, order);
    String id = reservations.takingOver(tenant, () -> begin(account, order, corridor, begun)).id();
    worker.attempt(tenant, id);
    return outcomeOf(tenant, id);
  }

  /** The collection, or the refusal that opening it met. */
  public PaymentCollection outcomeOf(TenantId tenant, String id) {
    PaymentCollection collection = collections.get(tenant, id);
    CollectionView view = collection.view();
    if (view.status() == CollectionStatus.FAILED && view.instructions() == null) {
      throw requireNonNull(view.failure()).asRefusal(view.paymentId());
    }
    return collection;
  }

  /** If the provider does not answer, the next poll finds out what came of it. */
  public PaymentCollection submitOtp(TenantId tenant, String id, Otp given, WorkBegun begun) {
    PaymentCollection collection = collections.get(tenant, id);
    CollectionRequest request =
        collection
            .request(vault)
            .filter(
                open -> open.rail() == Rail.MOMO && collection.status() == CollectionStatus.PENDING)
            .orElseThrow(
                () ->
                    Errors.INVALID_STATE.because(
                        "Only a pending mobile money collection takes a code."));
    try {
      worker.apply(
          collection,
          request,
          gateways.ask(
              collection,
              gateway -> gateway.collections().orElseThrow().submitOtp(request, given.otp())));
    } catch (ProviderRefusal refusal) {
      throw refusal.objection() == ProviderRefusal.Objection.CREDENTIALS
          ? Failure.of(refusal).asRefusal(null)
          : Errors.INVALID_FIELD.at("otp", "The code is wrong, or none was asked for.");
    } catch (OutcomeUnknown unknown) {
      throw Errors.PROVIDER_UNAVAILABLE.because(
          unknown.getMessage() + ". Read the collection before sending the code again.");
    }
    transactions.run(() -> begun.on(id));
    return collections.get(tenant, id);
  }

  private PaymentCollection begin(
      ProviderAccount account, CollectionOrder order, Corridor corridor, WorkBegun begun) {
    Offer offer = order.offer();
    Terms terms = new Terms(offer.price(), offer.goods(), order.buyer().id(), order.labels());
    Payment payment = new Payment(account, account.type(), terms, Intent.COLLECTION, clock.now());
    PaymentCollection collection =
        new PaymentCollection(
            payment, terms, corridor, order.origin(), tenants.get(account.tenant()).isLive());
    begun.on(collection.id());
    customers.remember(account.tenant(), order.buyer());
    payment.sale().ifPresent(fulfilments::reserve);
    payments.add(payment);
    collection.intend(
        new CollectionRequest(
            payment.id(),
            offer.price(),
            corridor.rail(),
            order.buyer().email(),
            order.phone(),
            Corridors.networkOf(order, corridor),
            clock.realNow().plus(corridor.lifetime())),
        vault);
    return collections.add(collection);
  }
}
