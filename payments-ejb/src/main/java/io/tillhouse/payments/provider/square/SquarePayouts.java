package io.tillhouse.payments.provider.square;

import static io.tillhouse.payments.provider.square.SquareErrors.lookUp;

import com.squareup.square.SquareClient;
import com.squareup.square.types.GetPayoutsRequest;
import com.squareup.square.types.ListEntriesPayoutsRequest;
import com.squareup.square.types.ListPayoutEntriesResponse;
import com.squareup.square.types.ListPayoutsRequest;
import com.squareup.square.types.ListPayoutsResponse;
import com.squareup.square.types.SortOrder;
import io.tillhouse.payments.provider.PayoutEntry;
import io.tillhouse.payments.provider.PayoutFact;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;

/** The calls that read and list Square's payouts. */
record SquarePayouts(SquareClient square) {
  Optional<PayoutFact> fetchPayout(String providerPayoutId) {
    GetPayoutsRequest request = GetPayoutsRequest.builder().payoutId(providerPayoutId).build();
    return lookUp(
        "GetPayout",
        () ->
            square
                .payouts()
                .get(request)
                .getPayout()
                .map(SquarePayoutMapper::json)
                .flatMap(SquarePayoutMapper::payout));
  }

  void eachPayoutSentSince(Instant since, String location, Consumer<PayoutFact> each) {
    ListPayoutsRequest.Builder request =
        ListPayoutsRequest.builder()
            .locationId(location)
            .beginTime(since.toString())
            .sortOrder(SortOrder.ASC);
    SquarePages.walk(
        "ListPayouts",
        cursor -> square.payouts().list(request.cursor(cursor).build()),
        ListPayoutsResponse::getCursor,
        payout -> SquarePayoutMapper.payout(SquarePayoutMapper.json(payout)).ifPresent(each));
  }

  void eachPayoutEntry(String providerPayoutId, Consumer<PayoutEntry> each) {
    var request = ListEntriesPayoutsRequest.builder().payoutId(providerPayoutId);
    SquarePages.walk(
        "ListPayoutEntries",
        cursor -> square.payouts().listEntries(request.cursor(cursor).build()),
        ListPayoutEntriesResponse::getCursor,
        entry -> each.accept(SquarePayoutMapper.entry(SquarePayoutMapper.json(entry))));
  }
}
