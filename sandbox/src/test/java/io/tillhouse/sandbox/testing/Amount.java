package io.tillhouse.sandbox.testing;

import com.fasterxml.jackson.databind.JsonNode;

/** Money in the currency's smallest unit. */
public record Amount(long minorUnits, String currency) {
  public static Amount usd(long cents) {
    return new Amount(cents, "USD");
  }

  public static Amount jpy(long yen) {
    return new Amount(yen, "JPY");
  }

  public static Amount ngn(long kobo) {
    return new Amount(kobo, "NGN");
  }

  /** Reads one of Square's money objects, or anything of Paystack's that has an amount. */
  public static Amount of(JsonNode money) {
    return new Amount(money.path("amount").asLong(), money.path("currency").asText());
  }
}
