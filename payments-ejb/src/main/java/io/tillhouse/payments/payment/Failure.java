package io.tillhouse.payments.payment;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.provider.DeclineCode;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/**
 * Why a payment took no money.
 *
 * @param code a decline code, or an error code
 */
@Embeddable
public record Failure(
    @Column(name = "failure_code") String code, @Column(name = "failure_message") String message) {
  static Failure declined(@Nullable DeclineCode reason) {
    DeclineCode known = requireNonNullElse(reason, DeclineCode.GENERIC_DECLINE);
    return new Failure(Json.name(known), known.message());
  }
}
