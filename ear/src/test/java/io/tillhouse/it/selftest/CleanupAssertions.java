package io.tillhouse.it.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.util.List;

/** Asks the sandbox's own records whether a self-test has cleaned up. */
public final class CleanupAssertions {
  private CleanupAssertions() {}

  public static void assertNothingLeftAt(SquareMerchant square) {
    assertThat(square.heldAmounts()).as("holds").isEmpty();
    assertThat(square.openLinks()).as("links").isEmpty();
    assertThat(square.customers()).as("customers").isEmpty();
    assertThat(square.cards()).as("cards").noneMatch(card -> card.path("enabled").asBoolean());
    for (JsonNode payment : square.payments("COMPLETED")) {
      assertThat(sum(square.refunds(), "/payment_id", payment, "/amount_money/amount"))
          .as("what is refunded of %s", payment)
          .isEqualTo(payment.at("/total_money/amount").asLong());
    }
  }

  static void assertNothingLeftAt(PaystackBusiness paystack) {
    assertThat(paystack.authorizations())
        .as("cards")
        .filteredOn(card -> card.path("email").asText().startsWith("tst-"))
        .noneMatch(card -> card.path("active").asBoolean());
    for (JsonNode payment : paystack.payments()) {
      assertThat(sum(paystack.refunds(), "/transaction", payment, "/amount"))
          .as("what is refunded of %s", payment)
          .isEqualTo(payment.hasNonNull("paid_at") ? payment.path("amount").asLong() : 0);
    }
  }

  private static long sum(
      List<JsonNode> refunds, String paymentId, JsonNode payment, String amount) {
    return refunds.stream()
        .filter(refund -> !refund.path("status").asText().matches("REJECTED|FAILED|failed"))
        .filter(refund -> refund.at(paymentId).asText().equals(payment.path("id").asText()))
        .mapToLong(refund -> refund.at(amount).asLong())
        .sum();
  }
}
