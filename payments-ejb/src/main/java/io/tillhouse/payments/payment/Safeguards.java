package io.tillhouse.payments.payment;

import jakarta.persistence.Embeddable;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an app that does the paid work itself has asked Tillhouse to see to.
 *
 * @param wantsUniqueReference whether the app asked that no other payment stand under its reference
 * @param uniqueReference the reference that no other such payment may have while this one stands. A
 *     unique key on it decides a race.
 * @param voidAt when the hold is voided, unless it has been captured
 */
@Embeddable
public record Safeguards(
    boolean wantsUniqueReference, @Nullable String uniqueReference, @Nullable Instant voidAt) {
  static final Safeguards NONE = new Safeguards(false, null, null);

  /** A payment that ends unpaid frees its reference. */
  Safeguards after(PaymentStatus status) {
    return status == PaymentStatus.FAILED || status == PaymentStatus.CANCELED
        ? new Safeguards(wantsUniqueReference, null, voidAt)
        : this;
  }

  boolean isVoidDue(Instant now) {
    return voidAt != null && !now.isBefore(voidAt);
  }

  /**
   * When the hold ends: by its void, or by lapsing at the provider if that comes first. A lapse
   * that is dated before the hold began comes from a clock that differs from ours, and is ignored.
   */
  Optional<Instant> holdEnd(Instant began, @Nullable Instant lapsesAt) {
    boolean lapsesFirst =
        voidAt == null
            || (lapsesAt != null && lapsesAt.isAfter(began) && lapsesAt.isBefore(voidAt));
    return Optional.ofNullable(lapsesFirst ? lapsesAt : voidAt);
  }
}
