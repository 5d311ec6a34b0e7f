package io.tillhouse.payments.provider.square;

import static io.tillhouse.payments.provider.square.SquareErrors.call;

import com.squareup.square.SquareClient;
import com.squareup.square.types.CancelPaymentByIdempotencyKeyRequest;
import com.squareup.square.types.CancelPaymentsRequest;
import com.squareup.square.types.CompletePaymentRequest;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.HoldCalls;
import io.tillhouse.payments.provider.PaymentFact;

/** The calls that end a hold at Square. */
record SquareHolds(SquareClient square) implements HoldCalls {
  @Override
  public PaymentFact lowerHold(String providerPaymentId, String key, Money amount) {
    return SquareFactMapper.answer(
        "UpdatePayment",
        () ->
            square
                .payments()
                .update(SquareRequests.lowering(providerPaymentId, key, amount))
                .getPayment());
  }

  @Override
  public PaymentFact capture(String providerPaymentId) {
    CompletePaymentRequest request =
        CompletePaymentRequest.builder().paymentId(providerPaymentId).build();
    return SquareFactMapper.answer(
        "CompletePayment", () -> square.payments().complete(request).getPayment());
  }

  @Override
  public PaymentFact voidHold(String providerPaymentId) {
    CancelPaymentsRequest request =
        CancelPaymentsRequest.builder().paymentId(providerPaymentId).build();
    return SquareFactMapper.answer(
        "CancelPayment", () -> square.payments().cancel(request).getPayment());
  }

  @Override
  public void voidByKey(String key) {
    CancelPaymentByIdempotencyKeyRequest request =
        CancelPaymentByIdempotencyKeyRequest.builder().idempotencyKey(key).build();
    call("CancelPaymentByIdempotencyKey", () -> square.payments().cancelByIdempotencyKey(request));
  }
}
