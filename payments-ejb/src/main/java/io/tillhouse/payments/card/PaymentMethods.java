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

  public PaymentMethod ofCustomer(TenantId tenant, @Nullable String customerId, String id) {
    return of(tenant)
        .filter("customerId", customerId)
        .with("id", id)
        .one()
        .orElseThrow(this::notFound);
  }

  /** Lists the cards that were saved, unless another status is asked for. */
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

  /** A checkout's payment names its card only once that is saved. */
  Optional<PaymentMethod> pendingFrom(Payment payment) {
    return of(payment.tenant())
        .filter("customerId", payment.view().customerId())
        .with("fromPaymentId", payment.id())
        .with("status", PaymentMethod.Status.PENDING)
        .one();
  }

  /** Whatever their status. */
  public List<PaymentMethod> lockAllOf(TenantId tenant, String customerId) {
    return of(tenant).with("customerId", customerId).locked().all();
  }

  List<PaymentMethod> lockCard(AccountScoped account, String providerCardId) {
    return active(account).with("cardHash", DigestUtils.sha256Hex(providerCardId)).locked().all();
  }

  /** The customer's other active savings of the same card. */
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

  /** Whether an active card has this id at the provider. One code can be saved several times. */
  boolean isInUse(AccountScoped account, String providerCardId) {
    return active(account).with("cardHash", DigestUtils.sha256Hex(providerCardId)).exists();
  }

  /** Makes the savings of one customer's cards take turns, so that each sees the one before. */
  void lockPendingOfSameCustomer(PaymentMethod card) {
    of(card.tenant())
        .with("customerId", card.customerId())
        .with("status", PaymentMethod.Status.PENDING)
        .locked()
        .all();
  }

  List<PaymentMethod> lockOfProfile(AccountScoped account, String providerCustomerId) {
    return active(account).with("providerCustomerId", providerCustomerId).locked().all();
  }

  private Select<PaymentMethod> active(AccountScoped account) {
    return on(account).with("status", PaymentMethod.Status.ACTIVE);
  }
}
