package io.tillhouse.payments.provider.square;

import static org.assertj.core.api.Assertions.assertThat;

import com.squareup.square.types.CustomerDetails;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.provider.ChargeRequest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SquareRequestsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'unattended':false                       |",
        "'unattended':true                        | false",
        "'unattended':false,'buyer_present':true  | true"
      })
  void aStoredChargeSaysWhoStartedItOnlyIfItDidWhenItWasStored(
      String fields, @Nullable Boolean byCustomer) {
    String stored =
        "{'key':'k','location_id':'L1','amount':{'amount':100,'currency':'USD'},'hold_only':false,"
            + "'source':{'token':'cnon:1'},'made_at':'2026-01-31T12:00:00Z',"
            + fields
            + "}";
    ChargeRequest request = Json.read(stored.replace('\'', '"'), ChargeRequest.class);

    assertThat(SquareRequests.payment(request, null).getCustomerDetails())
        .isEqualTo(
            Optional.ofNullable(byCustomer)
                .map(by -> CustomerDetails.builder().customerInitiated(by).build()));
  }
}
