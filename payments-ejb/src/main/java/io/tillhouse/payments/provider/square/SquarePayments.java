package io.tillhouse.payments.provider.square;

import static io.tillhouse.payments.provider.square.SquareErrors.lookUp;
import static java.util.Objects.requireNonNull;

import com.squareup.square.SquareClient;
import com.squareup.square.types.GetPaymentsRequest;
import com.squareup.square.types.ListPaymentsRequest;
import com.squareup.square.types.ListPaymentsRequestSortField;
import com.squareup.square.types.ListPaymentsResponse;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.PaymentFact;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The calls that make, read and list Square's payments. */
record SquarePayments(SquareClient square) {
  /** Square's clock may differ from ours. */
  private static final Duration CLOCK_MARGIN = Duration.ofMinutes(10);

  PaymentFact createPayment(ChargeRequest request) {
    return SquareFactMapper.answer(
        "CreatePayment",
        () -> square.payments().create(SquareRequests.payment(request)).getPayment());
  }

  Optional<PaymentFact> fetchPayment(String providerPaymentId) {
    GetPaymentsRequest request = GetPaymentsRequest.builder().paymentId(providerPaymentId).build();
    return lookUp(
        "GetPayment",
        () -> square.payments().get(request).getPayment().flatMap(SquareFactMapper::payment));
  }

  /** Square cannot search payments by reference, so this reads the list. */
  Optional<PaymentFact> findPayment(ChargeRequest request) {
    List<PaymentFact> ours = new ArrayList<>();
    eachPaymentCreatedSince(
        request.madeAt().minus(CLOCK_MARGIN),
        requireNonNull(request.locationId()),
        fact -> {
          if (request.key().equals(fact.reference())) {
            ours.add(fact);
          }
        });
    return ours.stream().findFirst();
  }

  void eachPaymentCreatedSince(Instant since, String location, Consumer<PaymentFact> each) {
    eachPayment(
        ListPaymentsRequest.builder().locationId(location).beginTime(since.toString()), each);
  }

  void eachPaymentChangedSince(Instant since, String location, Consumer<PaymentFact> each) {
    eachPayment(
        ListPaymentsRequest.builder()
            .locationId(location)
            .updatedAtBeginTime(since.toString())
            .sortField(ListPaymentsRequestSortField.UPDATED_AT),
        each);
  }

  private void eachPayment(ListPaymentsRequest.Builder request, Consumer<PaymentFact> each) {
    SquarePages.walk(
        "ListPayments",
        cursor -> square.payments().list(request.cursor(cursor).build()),
        ListPaymentsResponse::getCursor,
        payment -> SquareFactMapper.payment(payment).ifPresent(each));
  }
}
