package io.tillhouse.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import com.squareup.square.core.SyncPage;
import com.squareup.square.types.ListPaymentsRequest;
import com.squareup.square.types.ListPaymentsRequestSortField;
import com.squareup.square.types.ListPaymentsResponse;
import com.squareup.square.types.Payment;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ListsTest extends SandboxScenario {
  @Test
  void pagesCanBeShortAndEmpty() {
    square.limitPagesTo(2).insertEmptyPages();
    List<String> sold = Stream.generate(() -> id(square.ringUpTillSale(100))).limit(3).toList();

    // The SDK's own hasNext() is false on an empty page, even if the page has a cursor.
    List<List<String>> seen = new ArrayList<>();
    Optional<String> cursor = Optional.empty();
    do {
      SyncPage<Payment> page =
          sdk.payments().list(ListPaymentsRequest.builder().cursor(cursor).build());
      seen.add(ids(page.getItems()));
      cursor = page.<ListPaymentsResponse>getResponse().flatMap(ListPaymentsResponse::getCursor);
    } while (cursor.isPresent());

    assertThat(seen).map(List::size).containsExactly(2, 0, 1);
    assertThat(seen.stream().flatMap(List::stream)).containsExactlyInAnyOrderElementsOf(sold);
  }

  @Test
  void otherLocationsHaveToBeAskedFor() {
    String branch = square.addLocation();
    String atMain = id(square.ringUpTillSaleWithoutOrder(100));
    String atBranch = id(square.ringUpTillSaleAt(branch, 100));

    assertThat(list(ListPaymentsRequest.builder())).containsExactly(atMain);
    assertThat(list(ListPaymentsRequest.builder().locationId(branch))).containsExactly(atBranch);
  }

  @Test
  void findsWhatChangedSinceAGivenTime() {
    String older = id(square.ringUpTillSale(100));
    square.awaitWebhooks();
    String newer = id(square.ringUpTillSale(100));
    square.awaitWebhooks();
    String since = square.refundInDashboard(older, 50).path("created_at").asText();

    assertThat(list(ListPaymentsRequest.builder())).containsExactly(newer, older);
    assertThat(
            list(ListPaymentsRequest.builder().sortField(ListPaymentsRequestSortField.UPDATED_AT)))
        .containsExactly(older, newer);
    assertThat(list(ListPaymentsRequest.builder().updatedAtBeginTime(since)))
        .containsExactly(older);
    assertThat(list(ListPaymentsRequest.builder().beginTime(since))).isEmpty();
  }

  @Test
  void aListCanLagBehindWrites() {
    square.lagListsBy(Duration.ofMinutes(1)).ringUpTillSale(100);

    assertThat(list(ListPaymentsRequest.builder())).isEmpty();
  }

  @Test
  void refusesBadParameters() {
    assertThat(refusalOf(() -> list(ListPaymentsRequest.builder().cursor("nonsense"))))
        .isEqualTo("400 INVALID_CURSOR");
    assertThat(refusalOf(() -> list(ListPaymentsRequest.builder().beginTime("today"))))
        .isEqualTo("400 INVALID_TIME");
  }

  private List<String> list(ListPaymentsRequest.Builder request) {
    return ids(sdk.payments().list(request.build()).getItems());
  }

  private static List<String> ids(List<Payment> payments) {
    return payments.stream().map(payment -> payment.getId().orElseThrow()).toList();
  }
}
