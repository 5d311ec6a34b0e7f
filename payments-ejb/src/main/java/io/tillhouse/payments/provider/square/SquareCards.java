package io.tillhouse.payments.provider.square;

import static io.tillhouse.payments.provider.square.SquareErrors.lookUp;
import static io.tillhouse.payments.provider.square.SquareErrors.required;

import com.squareup.square.SquareClient;
import com.squareup.square.types.DisableCardsRequest;
import io.tillhouse.payments.provider.CardFact;
import io.tillhouse.payments.provider.Source;
import java.util.Optional;

/** The calls that save and disable cards at Square. */
record SquareCards(SquareClient square) {
  CardFact saveCard(String key, Source source) {
    return required(
        "CreateCard",
        () ->
            square
                .cards()
                .create(SquareRequests.card(key, source))
                .getCard()
                .flatMap(SquareFactMapper::card));
  }

  void disableCard(String providerCardId) {
    DisableCardsRequest request = DisableCardsRequest.builder().cardId(providerCardId).build();
    lookUp("DisableCard", () -> Optional.of(square.cards().disable(request)));
  }
}
