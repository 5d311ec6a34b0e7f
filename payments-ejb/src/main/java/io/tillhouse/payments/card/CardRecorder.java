package io.tillhouse.payments.card;

import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.provider.CardFact;
import io.tillhouse.payments.provider.Source;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

/**
 * Records that the provider has saved a card. If a buyer saves one again in the shop or at a
 * checkout, the earlier card keeps its id and its plans, and the new id comes to mean that card. A
 * card that an app saves is always a new one, because the app may go on to remove the old one.
 */
@ApplicationScoped
@Transactional
class CardRecorder {
  @Inject Payments payments;
  @Inject PaymentMethods methods;
  @Inject SecretCipher cipher;
  @Inject BusinessClock clock;

  /**
   * @param madeForUs whether the provider made this card because Tillhouse asked, so that a copy
   *     that is not needed is ours to disable
   */
  void markSaved(PaymentMethod known, CardFact card, boolean madeForUs) {
    Optional<Payment> payment = known.fromPaymentId().map(id -> payments.lock(known.tenant(), id));
    // Cards are marked saved one at a time, so each duplicate check sees the card saved before.
    List<PaymentMethod> all = methods.lockAllOf(known.tenant(), known.customerId());
    PaymentMethod method = methods.lock(known.tenant(), known.id());
    if (!method.isPending()) {
      return;
    }
    method.markSaved(card, cipher);
    boolean merges =
        method.isSavedOnce() || payment.map(paid -> paid.origin().checkoutId()).isPresent();
    Optional<PaymentMethod> earlier =
        all.stream().filter(other -> merges && other.isSameCardAs(method)).findFirst();
    earlier.ifPresent(kept -> merge(method, kept, card, madeForUs));
    String id = earlier.orElse(method).id();
    payment
        .filter(paid -> !id.equals(paid.paymentMethodId()))
        .ifPresent(paid -> paid.linkSavedCard(id, clock.now()));
  }

  /**
   * A buyer often enters a card again because its expiry has changed, or their bank wants it
   * verified. So it is the provider's newer card that is charged from now on.
   */
  private void merge(PaymentMethod again, PaymentMethod kept, CardFact card, boolean madeForUs) {
    Source replaced = kept.source(cipher).orElseThrow();
    if (madeForUs || kept.expiresBefore(card)) {
      kept.renewFrom(again, card, cipher);
    }
    again.markRedundant(kept);
    if (madeForUs) {
      again.retire(replaced, cipher, clock.now());
    }
  }
}
