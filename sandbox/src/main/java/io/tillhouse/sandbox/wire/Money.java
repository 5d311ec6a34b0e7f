package io.tillhouse.sandbox.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.Locale;

/** An amount in the currency's smallest unit. */
public record Money(long amount, String currency) {
  public static Money of(JsonNode node) {
    return new Money(node.path("amount").asLong(), node.path("currency").asText());
  }

  public Money withAmount(long other) {
    return new Money(other, currency);
  }

  public Money plus(long more) {
    return withAmount(amount + more);
  }

  public ObjectNode json() {
    return Json.object().put("amount", amount).put("currency", currency);
  }

  /** Formats the amount for a buyer, for example $10.00 or ¥1,000. */
  public String display() {
    Currency unit = Currency.getInstance(currency);
    NumberFormat format = NumberFormat.getCurrencyInstance(Locale.US);
    format.setCurrency(unit);
    format.setMinimumFractionDigits(unit.getDefaultFractionDigits());
    return format.format(BigDecimal.valueOf(amount, unit.getDefaultFractionDigits()));
  }
}
