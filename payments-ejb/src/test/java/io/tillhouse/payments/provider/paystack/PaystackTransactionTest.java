package io.tillhouse.payments.provider.paystack;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.provider.DeclineCode;
import io.tillhouse.payments.provider.PaymentFact;
import org.junit.jupiter.api.Test;

/**
 * What Paystack's transaction for a bank transfer may say by the time Tillhouse reads it, after the
 * buyer sent a wrong amount.
 */
class PaystackTransactionTest {
  private static final String PAID_AT = "2026-03-01T10:00:00.000Z";

  @Test
  void moneyThatWasSentBackPaysForNothing() {
    PaymentFact fact = afterRejection(transfer("reversed").put("paid_at", PAID_AT));

    assertThat(fact.state()).isEqualTo(PaymentFact.State.UNPAID);
    assertThat(fact.decline()).isEqualTo(DeclineCode.WRONG_AMOUNT);
  }

  @Test
  void theRightAmountMayHaveFollowed() {
    assertThat(afterRejection(transfer("success").put("paid_at", PAID_AT)).state())
        .isEqualTo(PaymentFact.State.COMPLETED);
    assertThat(afterRejection(transfer("processing")).state())
        .isEqualTo(PaymentFact.State.PROCESSING);
  }

  private static ObjectNode transfer(String status) {
    return Json.MAPPER
        .createObjectNode()
        .put("id", 7)
        .put("status", status)
        .put("channel", "bank_transfer")
        .put("amount", 5000)
        .put("currency", "NGN");
  }

  private static PaymentFact afterRejection(ObjectNode transaction) {
    return new PaystackTransaction(transaction).afterRejectedTransfer().orElseThrow();
  }
}
