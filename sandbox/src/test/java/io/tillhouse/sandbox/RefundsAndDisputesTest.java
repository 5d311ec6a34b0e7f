package io.tillhouse.sandbox;

import static io.tillhouse.sandbox.Requests.GOOD_CARD;
import static io.tillhouse.sandbox.Requests.payment;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.squareup.square.types.DisputeState;
import com.squareup.square.types.GetDisputesRequest;
import com.squareup.square.types.GetRefundsRequest;
import com.squareup.square.types.ListDisputesRequest;
import io.tillhouse.sandbox.merchant.Switch;
import io.tillhouse.sandbox.testing.Amount;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class RefundsAndDisputesTest extends SandboxScenario {
  @Test
  void aRefundCompletesByItself() {
    String payment = id(pay(payment(GOOD_CARD, 2000)));

    JsonNode refund = refund(payment, 500);

    assertThat(refund.path("status").asText()).isEqualTo("PENDING");
    GetRefundsRequest byId = GetRefundsRequest.builder().refundId(id(refund)).build();
    await()
        .until(
            () -> json(sdk.refunds().get(byId)).at("/refund/status").asText(), "COMPLETED"::equals);
    assertThat(Amount.of(square.payment(payment).path("refunded_money"))).isEqualTo(usd(500));
    assertThat(sdk.refunds().list().getItems()).hasSize(1);
  }

  @Test
  void aPendingRefundReservesItsAmountUntilItIsRejected() {
    square.keepRefundsPending();
    String payment = id(pay(payment(GOOD_CARD, 10_000)));
    String first = id(square.refundInDashboard(payment, 6000));

    assertThat(refusalOf(() -> refund(payment, 6000))).isEqualTo("400 REFUND_AMOUNT_INVALID");
    square.rejectRefund(first);
    square.failRefund(id(refund(payment, 6000)));

    assertThat(square.payment(payment).has("refunded_money")).isFalse();
    assertThat(refusalOf(() -> refund(payment, 1))).isEqualTo("400 PAYMENT_NOT_REFUNDABLE");
  }

  @Test
  void uncountedPendingRefundsStillNeverOverdraw() {
    square.keepRefundsPending().turnOn(Switch.PENDING_REFUNDS_DO_NOT_COUNT);
    String payment = id(pay(payment(GOOD_CARD, 10_000)));

    List.of(refund(payment, 6000), refund(payment, 6000))
        .forEach(each -> square.completeRefund(id(each)));

    assertThat(square.refunds())
        .map(each -> each.path("status").asText())
        .containsExactly("COMPLETED", "REJECTED");
  }

  @Test
  void aHoldOrAnOldPaymentCannotBeRefunded() {
    String held = id(pay(payment(GOOD_CARD, 2000).autocomplete(false)));
    assertThat(refusalOf(() -> refund(held, 1)))
        .isEqualTo("400 REFUND_ERROR_PAYMENT_NEEDS_COMPLETION");

    square.captureInDashboard(held);
    square.advanceClock(Duration.ofDays(366));

    assertThat(refusalOf(() -> refund(held, 1))).isEqualTo("400 PAYMENT_NOT_REFUNDABLE");
  }

  @Test
  void aTestAmountOpensADisputeThatBlocksRefundsUntilItIsWon() {
    String payment = id(pay(payment(GOOD_CARD, 8803)));
    String dispute = id(square.disputes().get(0));
    square.openDispute(id(square.ringUpTillSale(500)));

    assertThat(
            json(sdk.disputes().get(GetDisputesRequest.builder().disputeId(dispute).build()))
                .at("/dispute/reason")
                .asText())
        .isEqualTo("DUPLICATE");
    assertThat(refusalOf(() -> refund(payment, 1)))
        .isEqualTo("400 PAYMENT_NOT_REFUNDABLE_DUE_TO_DISPUTE");

    square.moveDispute(dispute, "WON");
    refund(payment, 1);

    assertThat(square.events("dispute.state.updated")).hasSize(1);
    assertThat(sdk.disputes().list().getItems()).hasSize(2);
    assertThat(
            sdk.disputes()
                .list(ListDisputesRequest.builder().states(DisputeState.WON).build())
                .getItems())
        .hasSize(1);
  }

  private JsonNode refund(String paymentId, long cents) {
    return json(sdk.refunds().refundPayment(Requests.refund(paymentId, cents))).path("refund");
  }
}
