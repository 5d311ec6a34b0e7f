package io.tillhouse.sandbox;

import static io.tillhouse.sandbox.Requests.payment;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.squareup.square.types.Card;
import com.squareup.square.types.CreateCardRequest;
import com.squareup.square.types.DisableCardsRequest;
import com.squareup.square.types.GetCardsRequest;
import com.squareup.square.types.ListCardsRequest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CardsTest extends SandboxScenario {
  private String customer;

  @BeforeEach
  void addCustomer() {
    customer =
        id(
            json(sdk.customers().create(Requests.customer("a", "ada@example.com")))
                .path("customer"));
  }

  @Test
  void aSavedCardIsChargedOnlyWithItsCustomer() {
    String token = square.cardToken();
    String card = save(token);

    JsonNode payment = pay(payment(card, 1000).customerId(customer));

    assertThat(payment.at("/card_details/entry_method").asText()).isEqualTo("ON_FILE");
    assertThat(refusalOf(() -> pay(payment(card, 1000))))
        .isEqualTo("400 MISSING_REQUIRED_PARAMETER");
    assertThat(refusalOf(() -> save(token))).isEqualTo("400 SOURCE_USED");
  }

  @Test
  void aCardFollowsItsCustomerThroughAMerge() {
    String card = save(id(pay(payment(square.cardToken(), 500))));
    String merged = id(square.mergeCustomer(customer));

    pay(payment(card, 1000).customerId(merged));

    assertThat(square.capturedAmounts()).containsExactly(usd(500), usd(1000));
    assertThat(sdk.cards().list(ListCardsRequest.builder().customerId(merged).build()).getItems())
        .hasSize(1);
  }

  @Test
  void aDisabledCardIsHiddenAndRefused() {
    String card = save(square.cardToken());

    square.disableCardInDashboard(card);
    sdk.cards().disable(DisableCardsRequest.builder().cardId(card).build());

    assertThat(square.events("card.disabled")).hasSize(1);
    assertThat(sdk.cards().list().getItems()).isEmpty();
    assertThat(
            sdk.cards().list(ListCardsRequest.builder().includeDisabled(true).build()).getItems())
        .hasSize(1);
    assertThat(refusalOf(() -> pay(payment(card, 1000).customerId(customer))))
        .isEqualTo("400 INVALID_CARD");
  }

  @Test
  void aForgottenCardIsGone() {
    String card = save(square.cardToken());

    square.renewCard(card);
    square.forgetCard(card);

    assertThat(refusalOf(() -> sdk.cards().get(GetCardsRequest.builder().cardId(card).build())))
        .isEqualTo("404 NOT_FOUND");
  }

  @Test
  void oneTestCardAsksForVerification() {
    String card = "ccof:customer-card-id-requires-verification";

    assertThat(refusalOf(() -> pay(payment(card, 1000).customerId(customer))))
        .isEqualTo("400 CARD_DECLINED_VERIFICATION_REQUIRED");
    pay(payment(card, 1000).customerId(customer).verificationToken("verf:any"));

    assertThat(square.capturedAmounts()).containsExactly(usd(1000));
  }

  private String save(String source) {
    Card card = Card.builder().customerId(customer).build();
    return id(
        json(sdk.cards()
                .create(
                    CreateCardRequest.builder()
                        .idempotencyKey(Requests.newKey())
                        .sourceId(source)
                        .card(card)
                        .build()))
            .path("card"));
  }
}
