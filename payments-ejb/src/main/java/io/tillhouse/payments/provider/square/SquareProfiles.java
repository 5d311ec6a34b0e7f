package io.tillhouse.payments.provider.square;

import static io.tillhouse.payments.provider.square.SquareErrors.lookUp;
import static io.tillhouse.payments.provider.square.SquareErrors.required;

import com.squareup.square.SquareClient;
import com.squareup.square.types.Customer;
import com.squareup.square.types.GetCardsRequest;
import com.squareup.square.types.GetCustomersRequest;
import io.tillhouse.payments.provider.CardFact;
import io.tillhouse.payments.provider.CustomerRequest;
import io.tillhouse.payments.provider.ProfileCalls;
import java.util.Optional;

/** The calls about Square's customer profiles and their cards. */
record SquareProfiles(SquareClient square) implements ProfileCalls {
  @Override
  public String createCustomer(CustomerRequest request) {
    return required(
        "CreateCustomer",
        () ->
            square
                .customers()
                .create(SquareRequests.customer(request))
                .getCustomer()
                .flatMap(Customer::getId));
  }

  @Override
  public Optional<String> currentCustomerId(String customerId) {
    GetCustomersRequest request = GetCustomersRequest.builder().customerId(customerId).build();
    return lookUp(
        "RetrieveCustomer",
        () -> square.customers().get(request).getCustomer().flatMap(Customer::getId));
  }

  @Override
  public Optional<CardFact> fetchCard(String providerCardId) {
    GetCardsRequest request = GetCardsRequest.builder().cardId(providerCardId).build();
    return lookUp(
        "RetrieveCard",
        () -> square.cards().get(request).getCard().flatMap(SquareFactMapper::card));
  }
}
