package io.tillhouse.payments.card;

import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.PaymentsRepository;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** The stored cards. */
@ApplicationScoped
public class PaymentMethods extends PaymentsRepository<PaymentMethod> {
  PaymentMethods() {
    super(PaymentMethod.class, "payment method");
  }

  /** The id of a card that was saved twice gives the card that was saved first. */
  public PaymentMethod ofCustomer(TenantId tenant, @Nullable String customerId, String id) {
    return of(tenant)
        .filter("customerId", customerId)
        .with("id", id)
        .one()
        .map(this::standingFor)
        .orElseThrow(this::notFound);
  }

  /** The card with this id, or the earlier card that it turned out to be. */
  public PaymentMethod standingFor(TenantId tenant, String id) {
    return standingFor(get(tenant, id));
  }

  private PaymentMethod standingFor(PaymentMethod card) {
    return card.sameAsId().map(earlier -> get(card.tenant(), earlier)).orElse(card);
  }

  /** Lists the customer's active and revoked cards, unless the request asks for one status. */
  public Page<PaymentMethod> list(TenantId tenant, String customerId, PageRequest pageRequest) {
    PaymentMethod.Status asked = pageRequest.status(PaymentMethod.Status.class);
    List<PaymentMethod.Status> statuses =
        asked == null
            ? List.of(PaymentMethod.Status.ACTIVE, PaymentMethod.Status.REVOKED)
            : List.of(asked);
    return of(tenant)
        .with("customerId", customerId)
        .where("r.status in ?", statuses)
        .page(pageRequest, PaymentMethod::id);
  }

  /** The cards that a customer can pay with, oldest first. */
  public List<PaymentMethod> usableBy(TenantId tenant, String customerId) {
    return of(tenant)
        .with("customerId", customerId)
        .with("status", PaymentMethod.Status.ACTIVE)
        .all();
  }

  /**
   * The card that is still being saved from this payment. A checkout's payment has no {@code
   * paymentMethodId} until its card is saved.
   */
  Optional<PaymentMethod> pendingFrom(Payment payment) {
    return of(payment.tenant())
        .filter("customerId", payment.terms().customerId())
        .with("fromPaymentId", payment.id())
        .with("status", PaymentMethod.Status.PENDING)
        .one();
  }

  boolean wasAskedUnder(TenantId tenant, String customerId, String key) {
    return of(tenant).with("customerId", customerId).with("requestKey", key).exists();
  }

  /** Locks all of the customer's cards, whatever their status, in the order of their ids. */
  public List<PaymentMethod> lockAllOf(TenantId tenant, String customerId) {
    return of(tenant).with("customerId", customerId).locked().all();
  }

  List<PaymentMethod> lockCard(AccountScoped account, String providerCardId) {
    return active(account).with("cardHash", DigestUtils.sha256Hex(providerCardId)).locked().all();
  }

  /** Locks the customer's other active cards that have the same fingerprint as this card. */
  List<PaymentMethod> lockDuplicatesOf(PaymentMethod card) {
    return card.fingerprint()
        .map(
            same ->
                active(card)
                    .with("customerId", card.customerId())
                    .with("fingerprint", same)
                    .where("r.id <> ?", card.id())
                    .locked()
                    .all())
        .orElse(List.of());
  }

  /**
   * Whether any active card has this id at the provider. Several cards can share one id, because a
   * Paystack authorization code can be saved more than once.
   */
  boolean isInUse(AccountScoped account, String providerCardId) {
    return active(account).with("cardHash", DigestUtils.sha256Hex(providerCardId)).exists();
  }

  List<PaymentMethod> lockOfProfile(AccountScoped account, String providerCustomerId) {
    return active(account).with("providerCustomerId", providerCustomerId).locked().all();
  }

  private Select<PaymentMethod> active(AccountScoped account) {
    return on(account).with("status", PaymentMethod.Status.ACTIVE);
  }
}
