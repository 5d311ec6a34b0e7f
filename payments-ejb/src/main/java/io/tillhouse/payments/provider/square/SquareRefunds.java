package io.tillhouse.payments.provider.square;

import static io.tillhouse.payments.provider.square.SquareErrors.lookUp;
import static io.tillhouse.payments.provider.square.SquareErrors.required;

import com.squareup.square.SquareClient;
import com.squareup.square.types.GetPaymentsRequest;
import com.squareup.square.types.GetRefundsRequest;
import com.squareup.square.types.ListPaymentRefundsRequestSortField;
import com.squareup.square.types.ListPaymentRefundsResponse;
import com.squareup.square.types.ListRefundsRequest;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.RefundFact;
import io.tillhouse.payments.provider.RefundRequest;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The calls that make, read and list Square's refunds. */
record SquareRefunds(SquareClient square) {
  RefundFact refund(RefundRequest request) {
    return required(
        "RefundPayment",
        () ->
            square
                .refunds()
                .refundPayment(SquareRequests.refund(request))
                .getRefund()
                .flatMap(SquareFactMapper::refund));
  }

  Optional<RefundFact> fetchRefund(String providerRefundId) {
    GetRefundsRequest request = GetRefundsRequest.builder().refundId(providerRefundId).build();
    return lookUp(
        "GetPaymentRefund",
        () -> square.refunds().get(request).getRefund().flatMap(SquareFactMapper::refund));
  }

  List<RefundFact> refundsOf(String providerPaymentId) {
    GetPaymentsRequest request = GetPaymentsRequest.builder().paymentId(providerPaymentId).build();
    return lookUp("GetPayment", () -> square.payments().get(request).getPayment())
        .orElseThrow(() -> new OutcomeUnknown("Square does not show the payment"))
        .getRefundIds()
        .orElse(List.of())
        .stream()
        .map(
            id ->
                fetchRefund(id)
                    .orElseThrow(
                        () -> new OutcomeUnknown("Square does not show refund " + id + " yet")))
        .toList();
  }

  void eachRefundChangedSince(Instant since, Consumer<RefundFact> each) {
    ListRefundsRequest.Builder request =
        ListRefundsRequest.builder()
            .updatedAtBeginTime(since.toString())
            .sortField(ListPaymentRefundsRequestSortField.UPDATED_AT);
    SquarePages.walk(
        "ListPaymentRefunds",
        cursor -> square.refunds().list(request.cursor(cursor).build()),
        ListPaymentRefundsResponse::getCursor,
        refund -> SquareFactMapper.refund(refund).ifPresent(each));
  }
}
