package io.tillhouse.sandbox;

import static io.tillhouse.sandbox.Requests.customer;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.squareup.square.types.GetCustomersRequest;
import com.squareup.square.types.GetLocationsRequest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AccountTest extends SandboxScenario {
  @Test
  void mainNamesTheFirstLocation() {
    String second = square.addLocation();

    assertThat(id(location(square.accessToken(), "main"))).isEqualTo(square.locationId());
    assertThat(location(square.accessToken(), second).path("currency").asText()).isEqualTo("USD");
    assertThat(sdk.locations().list().getLocations().orElseThrow()).hasSize(2);
  }

  @Test
  void aRevokedTokenIsRefusedAndANewOneServes() {
    String fresh = square.issueToken();
    square.revokeToken(square.accessToken());

    assertThat(refusalOf(() -> location("nonsense", "main"))).isEqualTo("401 UNAUTHORIZED");
    assertThat(refusalOf(() -> location(square.accessToken(), "main")))
        .isEqualTo("401 ACCESS_TOKEN_REVOKED");
    assertThat(id(location(fresh, "main"))).isEqualTo(square.locationId());

    square.disconnect();

    assertThat(refusalOf(() -> location(fresh, "main"))).startsWith("401");
    assertThat(square.events("oauth.authorization.revoked")).hasSize(1);
  }

  @Test
  void merchantsCannotSeeEachOther() {
    String theirs = square.locationId();
    sellIn("JPY");

    assertThat(refusalOf(() -> location(square.accessToken(), theirs))).isEqualTo("404 NOT_FOUND");
  }

  @Test
  void onlyTheKeyPreventsADuplicateCustomer() {
    Stream.of("a", "a", "b")
        .forEach(key -> sdk.customers().create(customer(key, "ada@example.com")));

    assertThat(square.customers()).hasSize(2);
    assertThat(refusalOf(() -> sdk.customers().create(customer("c", "ada@example.invalid"))))
        .isEqualTo("400 INVALID_EMAIL_ADDRESS");
  }

  @Test
  void theIdOfAMergedCustomerLeadsToTheNewProfile() {
    String old =
        id(json(sdk.customers().create(customer("a", "ada@example.com"))).path("customer"));
    GetCustomersRequest byOldId = GetCustomersRequest.builder().customerId(old).build();

    String merged = id(square.mergeCustomer(old));

    assertThat(id(json(sdk.customers().get(byOldId)).path("customer")))
        .isEqualTo(merged)
        .isNotEqualTo(old);
    assertThat(square.events("customer.deleted").get(0).findValuesAsText("to_customer_id"))
        .containsExactly(merged);

    square.deleteCustomer(merged);

    assertThat(refusalOf(() -> sdk.customers().get(byOldId))).isEqualTo("404 NOT_FOUND");
  }

  private static JsonNode location(String token, String id) {
    return json(client(token).locations().get(GetLocationsRequest.builder().locationId(id).build()))
        .path("location");
  }
}
