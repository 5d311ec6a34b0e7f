package io.tillhouse.payments.provider.square;

import static io.tillhouse.payments.provider.square.SquareErrors.lookUp;

import com.squareup.square.SquareClient;
import com.squareup.square.types.GetDisputesRequest;
import com.squareup.square.types.ListDisputesRequest;
import com.squareup.square.types.ListDisputesResponse;
import io.tillhouse.payments.provider.DisputeFact;
import java.util.Optional;
import java.util.function.Consumer;

/** The calls that read and list Square's disputes. */
record SquareDisputes(SquareClient square) {
  Optional<DisputeFact> fetchDispute(String providerDisputeId) {
    GetDisputesRequest request = GetDisputesRequest.builder().disputeId(providerDisputeId).build();
    return lookUp(
        "RetrieveDispute",
        () -> square.disputes().get(request).getDispute().flatMap(SquareFactMapper::dispute));
  }

  /** Square cannot filter disputes by time. */
  void eachDispute(Consumer<DisputeFact> each) {
    SquarePages.walk(
        "ListDisputes",
        cursor -> square.disputes().list(ListDisputesRequest.builder().cursor(cursor).build()),
        ListDisputesResponse::getCursor,
        dispute -> SquareFactMapper.dispute(dispute).ifPresent(each));
  }
}
