package io.tillhouse.payments.billing.collection;

import static jakarta.ejb.TransactionAttributeType.NEVER;
import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.checkout.ReservationService;
import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.fulfilment.Offer;
import io.tillhouse.payments.idempotency.ProviderKeys;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.order.Order;
import io.tillhouse.payments.order.OrderTransitions;
import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.payment.Intent;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentOrigin;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.payment.SaleTerms;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.platform.tenant.Tenants;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.Capability;
import io.tillhouse.payments.provider.CollectionRequest;
import io.tillhouse.payments.provider.Corridor;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.Rail;
import io.tillhouse.payments.provider.account.AccountChooser;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderClient;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import java.util.Set;

/** Starts and cancels collections, and passes a buyer's one-time password on to the provider. */
@Stateless
@TransactionAttribute(NEVER)
public class CollectionService {
  @Inject PaymentCollections collections;
  @Inject CollectionWorker worker;
  @Inject CorridorResolver corridors;
  @Inject AccountChooser chooser;
  @Inject ProviderClient providerClient;
  @Inject Payments payments;
  @Inject ReservationService reservations;
  @Inject Customers customers;
  @Inject CollectionTransitions transitions;
  @Inject OrderTransitions orders;
  @Inject ProviderKeys keys;
  @Inject Tenants tenants;
  @Inject Transactions transactions;
  @Inject SecretCipher cipher;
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

  /** Starts a collection. If the provider does not answer, the result has no instructions yet. */
  public PaymentCollection start(TenantId tenant, CollectionCommand command, WorkBegun begun) {
    ProviderAccount account =
        chooser.accountFor(tenant, command.provider(), Set.of(Capability.COLLECTIONS));
    Corridor corridor = corridors.of(account, command);
    String id =
        reservations.inTransaction(tenant, () -> begin(account, command, corridor, begun)).id();
    worker.runNow(tenant, id);
    return outcomeOf(tenant, id);
  }

  /** Returns the collection, or throws its failure as a refusal if it could not be opened. */
  public PaymentCollection outcomeOf(TenantId tenant, String id) {
    PaymentCollection collection = collections.get(tenant, id);
    CollectionView view = collection.view();
    if (view.status() == CollectionStatus.FAILED && view.instructions() == null) {
      throw requireNonNull(view.failure()).asRefusal(view.paymentId());
    }
    return collection;
  }

  /**
   * Ends a collection that waits for the buyer, and frees its goods. The provider is asked first,
   * because the buyer may have paid a moment ago.
   */
  public PaymentCollection cancel(TenantId tenant, String id, WorkBegun begun) {
    Payment payment = payments.get(tenant, collections.get(tenant, id).paymentId());
    worker.runNow(tenant, id);
    transactions.run(
        () -> {
          transitions.cancel(payment);
          begun.on(id);
        });
    return collections.get(tenant, id);
  }

  /**
   * Sends the buyer's one-time password to the provider. If the provider does not answer, the next
   * poll finds out the result.
   */
  public PaymentCollection submitOtp(TenantId tenant, String id, Otp given, WorkBegun begun) {
    PaymentCollection collection = collections.get(tenant, id);
    CollectionRequest request =
        collection
            .request(cipher)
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
          providerClient.call(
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
      ProviderAccount account, CollectionCommand command, Corridor corridor, WorkBegun begun) {
    Offer offer = command.offer();
    SaleTerms terms = SaleTerms.of(offer, command.buyer().id(), command.labels());
    Payment payment =
        new Payment(
            account, account.type(), terms, Intent.COLLECTION, PaymentOrigin.DIRECT, clock.now());
    PaymentCollection collection =
        new PaymentCollection(
            payment, terms, corridor, command.origin(), tenants.get(account.tenant()).isLive());
    begun.on(collection.id());
    customers.remember(account.tenant(), command.buyer());
    orders.open(account.tenant(), payment.id(), Order.Origin.COLLECTION, terms);
    payment.useRequestKey(
        keys.next(
            account.tenant(),
            Payment.KEY_PREFIX,
            key -> payments.hasRequestKey(account.tenant(), key)));
    payments.add(payment);
    collection.storeRequest(
        new CollectionRequest(
            payment.providerReference(),
            offer.price(),
            corridor.rail(),
            command.buyer().email(),
            command.phone(),
            CorridorResolver.networkOf(command, corridor),
            clock.realNow().plus(corridor.lifetime())),
        cipher);
    return collections.add(collection);
  }
}
