package io.tillhouse.sandbox;

import com.squareup.square.checkout.types.CreatePaymentLinkRequest;
import com.squareup.square.types.CheckoutOptions;
import com.squareup.square.types.CreateCustomerRequest;
import com.squareup.square.types.CreatePaymentRequest;
import com.squareup.square.types.Currency;
import com.squareup.square.types.Money;
import com.squareup.square.types.Order;
import com.squareup.square.types.OrderLineItem;
import com.squareup.square.types.PrePopulatedData;
import com.squareup.square.types.RefundPaymentRequest;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.util.List;
import java.util.UUID;

/** Valid SDK requests, which tests send as they are or make invalid. */
final class Requests {
  static final String GOOD_CARD = "cnon:card-nonce-ok";
  static final String RETURN_URL = "http://127.0.0.1/thanks?course=7";

  private Requests() {}

  static String newKey() {
    return UUID.randomUUID().toString();
  }

  static Money money(long amount, String currency) {
    return Money.builder().amount(amount).currency(Currency.valueOf(currency)).build();
  }

  static CreateCustomerRequest customer(String key, String email) {
    return CreateCustomerRequest.builder().idempotencyKey(key).emailAddress(email).build();
  }

  static Order._FinalStage order(SquareMerchant square) {
    OrderLineItem line =
        OrderLineItem.builder()
            .quantity("1")
            .name("Tides <b>101</b>")
            .basePriceMoney(money(1000, square.currency()))
            .build();
    return Order.builder().locationId(square.locationId()).lineItems(List.of(line));
  }

  static CreatePaymentLinkRequest.Builder link(Order._FinalStage order) {
    return CreatePaymentLinkRequest.builder()
        .idempotencyKey(newKey())
        .order(order.build())
        .checkoutOptions(CheckoutOptions.builder().redirectUrl(RETURN_URL).build())
        .prePopulatedData(PrePopulatedData.builder().buyerEmail("ada@example.com").build());
  }

  static CreatePaymentRequest._FinalStage payment(String source, long cents) {
    return CreatePaymentRequest.builder()
        .sourceId(source)
        .idempotencyKey(newKey())
        .amountMoney(money(cents, "USD"));
  }

  static RefundPaymentRequest refund(String paymentId, long cents) {
    return RefundPaymentRequest.builder()
        .idempotencyKey(newKey())
        .amountMoney(money(cents, "USD"))
        .paymentId(paymentId)
        .build();
  }
}
