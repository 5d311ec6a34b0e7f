package io.tillhouse.catalog.storefront;

import io.tillhouse.catalog.sales.NewCollection;
import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.Rail;
import java.util.stream.Stream;

/** A way to send the money, as the form submits it. The phone and network are for mobile money. */
public record CorridorChoice(String country, String rail, String phone, String network) {
  NewCollection toRequest(ShopCart cart, Buyer buyer) {
    Rail chosen =
        Stream.of(Rail.values())
            .filter(known -> known.name().equals(rail))
            .findFirst()
            .orElseThrow(() -> Errors.INVALID_FIELD.at("rail", "rail is not a way to pay"));
    boolean byPhone = chosen == Rail.MOMO;
    return new NewCollection(
        cart.soleProductId(),
        cart.items(),
        cart.coupon(),
        null,
        null,
        country,
        chosen,
        buyer,
        byPhone ? phone.replaceAll("[\\h().-]", "") : null,
        byPhone ? network : null,
        cart.id(),
        null,
        null,
        null);
  }
}
