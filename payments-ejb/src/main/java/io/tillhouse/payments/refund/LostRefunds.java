package io.tillhouse.payments.refund;

import io.tillhouse.payments.idempotency.IdempotencyService;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.attention.AttentionItems;
import io.tillhouse.payments.platform.attention.Reason;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderAccounts;
import io.tillhouse.payments.store.Ids;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a refund that was made before a restore, when the app asks for it again.
 * Reconciliation has by then recorded that refund as if it came from the provider's dashboard.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class LostRefunds {
  @Inject Refunds refunds;
  @Inject RefundTransitions transitions;
  @Inject Payments payments;
  @Inject ProviderAccounts accounts;
  @Inject AttentionItems attention;
  @Inject IdempotencyService idempotency;
  @Inject BusinessClock clock;

  /**
   * Returns the refund that this request has made already. If the provider does not show our key on
   * a refund, the request is normally sent, and the provider's answer tells. That cannot work if
   * too little is left to refund, and is not safe once the provider may have forgotten the key. A
   * refund of the same amount between the backup and the restore is then taken for it.
   *
   * @param amount null for all that is left
   */
  Optional<Refund> claim(Payment payment, String key, @Nullable Long amount) {
    List<Refund> unclaimed =
        refunds.ofPayment(payment).stream().filter(Refund::isUnclaimed).toList();
    Optional<Refund> found =
        unclaimed.stream()
            .filter(refund -> refund.request().key().equals(key))
            .findFirst()
            .or(() -> likeliest(payment, unclaimed, amount));
    found.ifPresent(refund -> refund.claim(key));
    return found;
  }

  /**
   * Whether the refund was made between a backup and its restore, and no request has claimed it.
   */
  boolean mayBeLost(Refund refund) {
    return refund.isUnclaimed()
        && accounts.of(refund).fellBetweenBackupAndRestore(refund.movedAt());
  }

  /** Takes a refund that may be lost for the one that the request with this key asks for. */
  void claim(Refund refund, String key) {
    if (!refund.request().key().equals(key)) {
      reportGuess(refund);
    }
    refund.claim(key);
  }

  /** The provider has answered our request with a refund that is recorded already. */
  void replace(Refund repeat, Refund earlier) {
    payments.lock(repeat.tenant(), repeat.paymentId());
    refunds.lock(earlier.tenant(), earlier.id()).claim(repeat.request().key());
    refunds.remove(refunds.lock(repeat.tenant(), repeat.id()));
    repeat
        .lines()
        .ifPresent(lines -> transitions.change(earlier, locked -> locked.refundLines(lines)));
    idempotency.redirect(repeat.id(), earlier.id());
  }

  private Optional<Refund> likeliest(
      Payment payment, List<Refund> unclaimed, @Nullable Long amount) {
    if (unclaimed.isEmpty()) {
      return Optional.empty();
    }
    ProviderAccount account = accounts.of(payment);
    long left = refunds.leftOf(payment);
    Optional<Refund> alike =
        unclaimed.stream()
            .filter(refund -> refund.status() != Refund.Status.FAILED)
            .filter(refund -> !Ids.isOfType(Refund.KEY_PREFIX, refund.request().key()))
            .filter(refund -> account.fellBetweenBackupAndRestore(refund.movedAt()))
            .filter(refund -> amount == null ? left == 0 : refund.amount().amount() == amount)
            .max(Comparator.comparing(Refund::movedAt));
    if (alike.isEmpty() || left < alike.get().amount().amount()) {
      return alike;
    }
    if (alike.get().movedAt().plus(ProviderAccount.KEYS_KEPT_FOR).isAfter(clock.now())) {
      return Optional.empty();
    }
    reportGuess(alike.get());
    return alike;
  }

  /** Only its amount says that this refund is the one that a request asked for. */
  void reportGuess(Refund refund) {
    attention.raise(
        refund.tenant(),
        Reason.PROVIDER_MISMATCH,
        refund.id(),
        "A request to refund %s of %s was taken for a repeat of one from before the restore. If a second refund was meant, ask again."
            .formatted(refund.amount().display(), refund.paymentId()));
  }
}
