package io.tillhouse.sandbox.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.http.Reply;
import io.tillhouse.sandbox.http.Request;
import io.tillhouse.sandbox.http.Router;
import io.tillhouse.sandbox.merchant.Locations;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.merchant.Merchants;
import io.tillhouse.sandbox.merchant.Switch;
import io.tillhouse.sandbox.payment.Instrument;
import io.tillhouse.sandbox.payment.SourceTokens;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Json;
import io.tillhouse.sandbox.wire.SquareError;
import java.util.Currency;
import java.util.List;

/**
 * The server side of {@code square.js}. It exchanges the card details that a buyer typed for a
 * single-use token.
 */
public final class CardForm {
  /**
   * The card form itself rejects a mistyped number. Other bad cards get a token, and are declined
   * when they are charged.
   */
  private static final String MISTYPED = "PAN_FAILURE";

  private final Merchants merchants;

  public CardForm(Merchants merchants) {
    this.merchants = merchants;
  }

  public void addTo(Router router) {
    router.add(
        "POST",
        "/v1/tokens",
        request -> Reply.ok(result(request)).withHeader("Access-Control-Allow-Origin", "*"));
  }

  private ObjectNode result(Request request) {
    try {
      Fields body = request.json();
      Merchant merchant = sellerIn(body);
      return merchant.store().step(() -> tokenize(merchant, body));
    } catch (SquareError refusal) {
      JsonNode cause = refusal.body().at("/errors/0");
      ObjectNode error =
          Json.object()
              .put("type", "VALIDATION_ERROR")
              .put("field", cause.path("field").asText())
              .put("message", cause.path("detail").asText());
      return Json.object("errors", List.of(error)).put("status", "Invalid");
    }
  }

  private Merchant sellerIn(Fields body) {
    String applicationId = body.requiredText("application_id");
    String locationId = body.requiredText("location_id");
    return merchants.all().stream()
        .filter(merchant -> merchant.account().applicationId().equals(applicationId))
        .filter(merchant -> merchant.store().step(() -> new Locations(merchant).has(locationId)))
        .findFirst()
        .orElseThrow(
            () ->
                body.refuse(
                    "location_id", "INVALID_VALUE", "The application has no such location."));
  }

  private static ObjectNode tokenize(Merchant merchant, Fields body) {
    Fields typed = body.requiredObject("card");
    Instrument card = Instrument.typedIn(typed);
    if (MISTYPED.equals(card.decline())) {
      throw typed.refuse("number", MISTYPED, "The card number is not valid.");
    }
    if (merchant.has(Switch.TOKENIZE_CHECKS_AMOUNT)) {
      body.object("details").ifPresent(details -> checkAmount(details, merchant.currency()));
    }
    ObjectNode result =
        Json.object().put("status", "OK").put("token", new SourceTokens(merchant).mint(card));
    ObjectNode cardFields = card.card();
    result
        .putObject("details")
        .put("method", "Card")
        .putObject("card")
        .put("brand", cardFields.path("card_brand").asText())
        .put("last4", cardFields.path("last_4").asText());
    return result;
  }

  private static void checkAmount(Fields details, String currency) {
    if (details.requiredText("intent").equals("STORE")) {
      return;
    }
    int decimals = Currency.getInstance(currency).getDefaultFractionDigits();
    String form = decimals == 0 ? "\\d+" : "\\d+\\.\\d{" + decimals + "}";
    if (!details.requiredText("amount").matches(form)
        || !details.requiredText("currencyCode").equals(currency)) {
      throw details.refuse("amount", "INVALID_VALUE", "Expected " + currency + " in major units.");
    }
  }
}
