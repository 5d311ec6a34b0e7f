package io.tillhouse.payments.provider.square;

import static java.util.Objects.requireNonNull;

import com.squareup.square.types.GetPaymentsRequest;
import com.squareup.square.types.ListPaymentsRequest;
import com.squareup.square.types.ListPaymentsRequestSortField;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.SearchCalls;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The calls that make, read and list Square's payments. */
record SquarePayments(SquareApi api) implements SearchCalls {
  static final String CREATE = "CreatePayment";

  private static final String KEY_REUSED = "IDEMPOTENCY_KEY_REUSED";

  /** Square's clock may differ from ours. */
  private static final Duration CLOCK_MARGIN = Duration.ofMinutes(10);

  /**
   * Square replays its answer only to the same request. A reused key may mean that an earlier
   * release, which did not say that the buyer was present, made the payment. That release's request
   * then goes under the same key, so that the two requests can never both be charged.
   */
  PaymentFact createPayment(ChargeRequest request) {
    SquareReply reply = createWithReceipt(request);
    if (request.buyerPresent() && reply.codes().contains(KEY_REUSED)) {
      reply = createWithReceipt(unmarked(request));
    }
    return reply.read(SquareFactMapper::paymentIn);
  }

  /**
   * Square sends its receipt to the buyer's address. If it refuses the address, the payment goes
   * again without it, under the same key. A reused key may mean that this has happened before, or
   * that an earlier release, which sent no address, made the payment.
   */
  private SquareReply createWithReceipt(ChargeRequest request) {
    SquareReply reply = create(request, request.buyerEmail());
    return request.buyerEmail() != null
            && (reply.codes().contains(KEY_REUSED) || SquareErrors.refusesEmail(reply))
        ? create(request, null)
        : reply;
  }

  private static ChargeRequest unmarked(ChargeRequest request) {
    return new ChargeRequest(
        request.key(),
        request.locationId(),
        request.amount(),
        request.holdOnly(),
        request.unattended(),
        request.source(),
        request.note(),
        request.madeAt(),
        request.buyerEmail());
  }

  private SquareReply create(ChargeRequest request, @Nullable String buyerEmail) {
    return api.send(
        CREATE, square -> square.payments().create(SquareRequests.payment(request, buyerEmail)));
  }

  /**
   * A payment that is asked for by its id is not being resent, so even a temporary error has ended
   * it.
   */
  Optional<PaymentFact> fetchPayment(String providerPaymentId) {
    GetPaymentsRequest request = GetPaymentsRequest.builder().paymentId(providerPaymentId).build();
    return api.lookUp(
        "GetPayment",
        square -> square.payments().get(request),
        reply -> SquareFactMapper.payment(reply.at("/payment")));
  }

  /** Square cannot search payments by reference, so this reads the list. */
  Optional<PaymentFact> findPayment(ChargeRequest request) {
    List<PaymentFact> ours = new ArrayList<>();
    walk(
        createdSince(request.madeAt().minus(CLOCK_MARGIN), requireNonNull(request.locationId())),
        payment -> {
          if (payment.is("/reference_id", request.key())
              && !SquareFactMapper.isTemporaryError(payment)) {
            ours.add(
                SquareFactMapper.payment(payment)
                    .orElseThrow(
                        () ->
                            new OutcomeUnknown(
                                "Square lists the payment, but with an unknown status or amount")));
          }
        });
    return SearchCalls.likeliest(ours);
  }

  @Override
  public void eachPaymentBetween(
      Instant from, Instant until, String locationId, Consumer<Listed> each) {
    walk(
        createdSince(from, locationId).endTime(until.toString()).sortOrder("ASC"),
        payment -> {
          if (!SquareFactMapper.isTemporaryError(payment)) {
            each.accept(
                new Listed(
                    payment.id("/id").orElse(""),
                    payment.text("/reference_id").orElse(null),
                    payment.time("/created_at").orElse(null)));
          }
        });
  }

  void eachPaymentCreatedSince(Instant since, String location, Consumer<PaymentFact> each) {
    eachPayment(createdSince(since, location), each);
  }

  void eachPaymentChangedSince(Instant since, String location, Consumer<PaymentFact> each) {
    eachPayment(
        ListPaymentsRequest.builder()
            .locationId(location)
            .updatedAtBeginTime(since.toString())
            .sortField(ListPaymentsRequestSortField.UPDATED_AT),
        each);
  }

  private static ListPaymentsRequest.Builder createdSince(Instant since, String location) {
    return ListPaymentsRequest.builder().locationId(location).beginTime(since.toString());
  }

  private void eachPayment(ListPaymentsRequest.Builder request, Consumer<PaymentFact> each) {
    walk(request, payment -> SquareFactMapper.decidedPayment(payment).ifPresent(each));
  }

  private void walk(ListPaymentsRequest.Builder request, Consumer<SquareJson> each) {
    api.walk(
        "ListPayments",
        "/payments",
        (square, cursor) ->
            square.payments().list(request.limit(api.pageSize()).cursor(cursor).build()),
        each);
  }
}
