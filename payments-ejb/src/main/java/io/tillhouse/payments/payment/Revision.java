package io.tillhouse.payments.payment;

import jakarta.persistence.Embeddable;
import java.time.Instant;

/**
 * Counts the changes to a payment.
 *
 * @param version lets an app tell which of two events about the payment is the newer
 */
@Embeddable
record Revision(long version, Instant updatedAt) {
  Revision next(Instant now) {
    return new Revision(version + 1, now);
  }
}
