package io.tillhouse.payments.provider.square;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.squareup.square.checkout.types.CreatePaymentLinkRequest;
import com.squareup.square.types.Card;
import com.squareup.square.types.CheckoutOptions;
import com.squareup.square.types.CreateCardRequest;
import com.squareup.square.types.CreateCustomerRequest;
import com.squareup.square.types.CreatePaymentRequest;
import com.squareup.square.types.Currency;
import com.squareup.square.types.CustomerDetails;
import com.squareup.square.types.Order;
import com.squareup.square.types.OrderLineItem;
import com.squareup.square.types.Payment;
import com.squareup.square.types.PrePopulatedData;
import com.squareup.square.types.RefundPaymentRequest;
import com.squareup.square.types.UpdatePaymentRequest;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.CustomerRequest;
import io.tillhouse.payments.provider.LinkRequest;
import io.tillhouse.payments.provider.RefundRequest;
import io.tillhouse.payments.provider.Source;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns our stored requests into Square's, cutting text to the lengths that Square takes. */
final class SquareRequests {
  private SquareRequests() {}

  static CreateCustomerRequest customer(CustomerRequest request) {
    // Square requires a name or an e-mail address. With neither, our reference serves as the name.
    String name =
        request.name() == null && request.email() == null ? request.reference() : request.name();
    return CreateCustomerRequest.builder()
        .idempotencyKey(request.key())
        .referenceId(cut(request.reference(), 100))
        .emailAddress(Optional.ofNullable(request.email()))
        .givenName(cut(name, 300))
        .build();
  }

  /**
   * The seller's Square coupons and rewards are switched off, because they would lower the total to
   * less than the price. A tip comes on top of the price, so tipping is left to Square's default.
   */
  static CreatePaymentLinkRequest link(LinkRequest request) {
    return CreatePaymentLinkRequest.builder()
        .from(linkAllowingDiscounts(request))
        .checkoutOptions(
            CheckoutOptions.builder()
                .redirectUrl(Optional.ofNullable(request.redirectUrl()))
                .enableCoupon(false)
                .enableLoyalty(false)
                .build())
        .build();
  }

  /** The request exactly as the first release sent it. */
  static CreatePaymentLinkRequest linkAllowingDiscounts(LinkRequest request) {
    List<OrderLineItem> items =
        request.lines().stream()
            .map(
                line ->
                    OrderLineItem.builder()
                        .quantity(String.valueOf(line.quantity()))
                        .name(cut(line.name(), 512))
                        .basePriceMoney(money(request.price().withAmount(line.unitAmount())))
                        .build())
            .toList();
    Map<String, Optional<String>> metadata = new TreeMap<>();
    request.ourIds().forEach((name, id) -> metadata.put(name, cut(id, 255)));
    Order order =
        Order.builder()
            .locationId(request.locationId())
            .referenceId(request.reference())
            .customerId(Optional.ofNullable(request.customerId()))
            .lineItems(items)
            .metadata(Optional.of(metadata).filter(ids -> !ids.isEmpty()))
            .build();
    return CreatePaymentLinkRequest.builder()
        .idempotencyKey(request.key())
        .order(order)
        .paymentNote(cut(request.note(), 500))
        .checkoutOptions(
            Optional.ofNullable(request.redirectUrl())
                .map(url -> CheckoutOptions.builder().redirectUrl(url).build()))
        .prePopulatedData(
            Optional.ofNullable(request.buyerEmail())
                .map(email -> PrePopulatedData.builder().buyerEmail(email).build()))
        .build();
  }

  static CreatePaymentRequest payment(ChargeRequest request, @Nullable String buyerEmail) {
    return CreatePaymentRequest.builder()
        .sourceId(request.source().token())
        .idempotencyKey(request.key())
        .amountMoney(money(request.amount()))
        .autocomplete(!request.holdOnly())
        .locationId(request.locationId())
        .referenceId(request.key())
        .buyerEmailAddress(Optional.ofNullable(buyerEmail))
        .customerId(Optional.ofNullable(request.source().customerId()))
        .verificationToken(Optional.ofNullable(request.source().verificationToken()))
        .customerDetails(
            request.unattended() || request.buyerPresent()
                ? Optional.of(
                    CustomerDetails.builder().customerInitiated(request.buyerPresent()).build())
                : Optional.empty())
        .note(cut(request.note(), 500))
        .build();
  }

  static UpdatePaymentRequest lowering(String paymentId, String key, Money amount) {
    return UpdatePaymentRequest.builder()
        .paymentId(paymentId)
        .idempotencyKey(key)
        .payment(Payment.builder().amountMoney(money(amount)).build())
        .build();
  }

  static RefundPaymentRequest refund(RefundRequest request) {
    return RefundPaymentRequest.builder()
        .idempotencyKey(request.key())
        .amountMoney(money(request.amount()))
        .paymentId(request.providerPaymentId())
        .reason(cut(request.reason(), 192))
        .build();
  }

  static CreateCardRequest card(String key, Source source) {
    return CreateCardRequest.builder()
        .idempotencyKey(key)
        .sourceId(source.token())
        .card(Card.builder().customerId(Optional.ofNullable(source.customerId())).build())
        .verificationToken(Optional.ofNullable(source.verificationToken()))
        .build();
  }

  static com.squareup.square.types.Money money(Money money) {
    return com.squareup.square.types.Money.builder()
        .amount(money.amount())
        .currency(Currency.valueOf(money.currency()))
        .build();
  }

  /** Counts UTF-8 bytes, the strictest reading of Square's limits, and splits no character. */
  static Optional<String> cut(@Nullable String text, int maxBytes) {
    if (text == null || text.isBlank()) {
      return Optional.empty();
    }
    CharBuffer rest = CharBuffer.wrap(text);
    UTF_8.newEncoder().encode(rest, ByteBuffer.allocate(maxBytes), true);
    return Optional.of(text.substring(0, rest.position()));
  }
}
