package io.tillhouse.payments.card;

import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.customer.ProfileWorker;
import io.tillhouse.payments.customer.Profiles;
import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.CardFact;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.Source;
import io.tillhouse.payments.provider.account.ProviderClient;
import io.tillhouse.payments.provider.account.RateLimits;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;

/** Saves cards at the provider, and disables the ones that were removed. */
@ApplicationScoped
public class CardWorker extends Worker {
  private static final Duration POLL_BANK_AFTER = Duration.ofHours(1);

  @Inject PaymentMethods methods;
  @Inject Payments payments;
  @Inject ProfileWorker profileWorker;
  @Inject Profiles profiles;
  @Inject CardRecorder recorder;
  @Inject ProviderClient providerClient;
  @Inject SecretCipher cipher;
  @Inject BusinessClock clock;

  CardWorker() {
    super(PaymentMethod.class, "payment_method");
  }

  @Override
  protected Optional<String> pausedWhile() {
    return Optional.of(RateLimits.IN_FORCE);
  }

  @Override
  protected void work(TenantId tenant, String id) {
    PaymentMethod known = methods.get(tenant, id);
    if (known.isPending()) {
      known
          .source(cipher)
          .or(() -> paymentToSaveFrom(known))
          .ifPresent(source -> save(known, source, true));
    }
    // Saving a card for the second time leaves the provider's first copy to disable.
    PaymentMethod method = known.isPending() ? methods.get(tenant, id) : known;
    if (!method.isPending() && method.hasPendingWork() && !isStillCharged(method)) {
      method
          .source(cipher)
          .filter(card -> !methods.isInUse(method, card.token()))
          .ifPresent(
              card -> providerClient.run(method, gateway -> gateway.disableCard(card.token())));
      methods.change(method, PaymentMethod::markGone);
    }
  }

  /**
   * A pending payment is sent again as it was stored, and so may name the copy that is to be
   * disabled. That copy stays due until the payment is answered.
   */
  private boolean isStillCharged(PaymentMethod copy) {
    return copy.sameAsId()
        .filter(cardId -> payments.hasPendingOnCard(copy.tenant(), copy.customerId(), cardId))
        .isPresent();
  }

  private Optional<Source> paymentToSaveFrom(PaymentMethod method) {
    Payment payment = payments.get(method.tenant(), method.fromPaymentId().orElseThrow());
    switch (payment.status()) {
      case APPROVED, CONFIRMED, COMPLETED -> {
        return Optional.of(
            new Source(requireNonNull(payment.reported().providerPaymentId()), null, null));
      }
      case FAILED, CANCELING, CANCELED ->
          methods.change(
              method,
              locked ->
                  locked.markFailed(
                      Failure.of(Errors.INVALID_SOURCE, "The payment did not go through.")));
      case PROCESSING ->
          methods.change(method, locked -> locked.waitUntil(clock.now().plus(POLL_BANK_AFTER)));
      case PENDING -> {} // The card stays due, so the worker tries again later.
    }
    return Optional.empty();
  }

  private void save(PaymentMethod method, Source from, boolean mayRenewProfile) {
    boolean mayHaveBeenSent = method.providerCustomerId().isPresent();
    try {
      String profileId = method.providerCustomerId().orElseGet(() -> chooseProfile(method));
      String key = method.keyFor(profileId);
      CardFact card =
          providerClient.call(
              method,
              gateway ->
                  gateway.saveCard(
                      key, new Source(from.token(), from.verificationToken(), profileId)));
      recorder.markSaved(method, card, providerClient.keepsProfiles(method));
    } catch (ProviderRefusal refusal) {
      if (refusal.objection() == ProviderRefusal.Objection.CUSTOMER && mayRenewProfile) {
        methods
            .get(method.tenant(), method.id())
            .providerCustomerId()
            .ifPresent(gone -> profiles.forget(method, gone));
        save(methods.change(method, locked -> locked.saveTo(null)), from, false);
      } else if (refusal.objection() == ProviderRefusal.Objection.CREDENTIALS && mayHaveBeenSent) {
        throw refusal;
      } else {
        methods.change(method, locked -> locked.markFailed(Failure.of(refusal)));
      }
    }
  }

  private String chooseProfile(PaymentMethod method) {
    String profileId = profileWorker.requireProviderIdOf(method, method.customerId());
    methods.change(method, locked -> locked.saveTo(profileId));
    return profileId;
  }
}
