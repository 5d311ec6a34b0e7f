package io.tillhouse.sandbox.page;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.http.Reply;
import io.tillhouse.sandbox.http.Request;
import io.tillhouse.sandbox.http.Router;
import io.tillhouse.sandbox.merchant.Locations;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.merchant.Merchants;
import io.tillhouse.sandbox.merchant.Switch;
import io.tillhouse.sandbox.payment.Cards;
import io.tillhouse.sandbox.payment.Instrument;
import io.tillhouse.sandbox.payment.SourceTokens;
import io.tillhouse.sandbox.payment.Verification;
import io.tillhouse.sandbox.payment.Verifications;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Json;
import io.tillhouse.sandbox.wire.SquareError;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The server side of {@code square.js}. It exchanges a typed card, a card on file or a wallet's
 * card for a single-use token, and plays the buyer's bank in 3-D Secure.
 *
 * <p>The status {@code Challenge} has the script ask for a code, and post the request again with
 * it. An answer with {@code thrown} has it throw, as the SDK does when it is called wrongly.
 */
public final class CardForm {
  /**
   * The card form itself rejects a mistyped number. Other bad cards get a token, and are declined
   * when they are charged.
   */
  private static final String MISTYPED = "PAN_FAILURE";

  private static final String ASKS_FOR_A_CODE = "4310000000201019";
  private static final String FAILS_VERIFICATION = "4811110000000008";
  private static final String CODE = "123456";

  private final Merchants merchants;

  public CardForm(Merchants merchants) {
    this.merchants = merchants;
  }

  public void addTo(Router router) {
    add(router, "/v1/tokens", CardForm::tokenize);
    add(router, "/v1/verifications", CardForm::verifyBuyer);
    add(
        router,
        "/v1/wallets",
        (merchant, body) -> Json.object("apple_pay", merchant.preferences().applePay()));
  }

  private void add(Router router, String path, BiFunction<Merchant, Fields, ObjectNode> action) {
    router.add(
        "POST",
        path,
        request ->
            Reply.ok(result(request, action)).withHeader("Access-Control-Allow-Origin", "*"));
  }

  private ObjectNode result(Request request, BiFunction<Merchant, Fields, ObjectNode> action) {
    try {
      Fields body = request.json();
      Merchant merchant = sellerIn(body);
      return merchant.store().step(() -> action.apply(merchant, body));
    } catch (SquareError refusal) {
      return Json.object(
          "thrown",
          Json.object().put("name", "InvalidOptionError").put("message", refusal.complaint()));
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

  /** Without details, a typed card gets a token that nobody has verified. */
  private static ObjectNode tokenize(Merchant merchant, Fields body) {
    if (body.has("wallet")) {
      return tokenizeWallet(merchant, body.requiredObject("wallet"));
    }
    Verification asked =
        body.object("details").map(details -> detailsOf(merchant, details)).orElse(null);
    String cardId = body.text("card_id").orElse(null);
    Instrument card =
        cardId == null
            ? Instrument.typedIn(body.requiredObject("card"))
            : new Cards(merchant).toVerify(cardId).orElse(null);
    if (card == null) {
      return failure("Error", "TOKENIZATION_ERROR", "There is no such card on file.");
    }
    if (MISTYPED.equals(card.decline())) {
      return failure("Invalid", "VALIDATION_ERROR", "The card number is not valid.");
    }
    Optional<ObjectNode> objection = asked == null ? Optional.empty() : objectionTo(card, body);
    return objection.orElseGet(() -> issue(merchant, card, cardId, asked));
  }

  /** The device verifies an Apple Pay buyer. A Google Pay buyer is left to {@code verifyBuyer}. */
  private static ObjectNode tokenizeWallet(Merchant merchant, Fields wallet) {
    Instrument.Kind kind =
        wallet
            .oneOf("kind", List.of("APPLE_PAY", "GOOGLE_PAY"))
            .map(Instrument.Kind::valueOf)
            .orElseThrow(() -> wallet.missing("kind"));
    String number = wallet.requiredText("number");
    if (!number.matches("\\d{13,19}")) {
      throw wallet.refuse("number", MISTYPED, "The card number is not valid.");
    }
    Verification shown =
        new Verification(Verification.Intent.CHARGE, Verification.amountIn(wallet));
    return issue(
        merchant,
        Instrument.inWallet(kind, number),
        null,
        kind == Instrument.Kind.APPLE_PAY ? shown : null);
  }

  private static ObjectNode verifyBuyer(Merchant merchant, Fields body) {
    String source = body.requiredText("source");
    Verification asked = Verification.ofVerifyBuyer(body.requiredObject("details"));
    Instrument card =
        new Cards(merchant)
            .toVerify(source)
            .orElseGet(() -> new SourceTokens(merchant).read(source, "SOURCE"));
    return objectionTo(card, body)
        .orElseGet(
            () ->
                Json.object()
                    .put("status", "OK")
                    .put("token", new Verifications(merchant).prove(source, asked))
                    .put("challenged", body.has("code")));
  }

  /** Empty if the buyer's bank is satisfied. */
  private static Optional<ObjectNode> objectionTo(Instrument card, Fields body) {
    boolean challenges = card.number().equals(ASKS_FOR_A_CODE);
    if (challenges && !body.has("code")) {
      return Optional.of(Json.object("status", "Challenge"));
    }
    boolean fails =
        challenges
            ? !body.text("code").equals(Optional.of(CODE))
            : card.number().equals(FAILS_VERIFICATION);
    return fails
        ? Optional.of(failure("Error", "VERIFICATION_ERROR", "The buyer could not be verified."))
        : Optional.empty();
  }

  private static ObjectNode issue(
      Merchant merchant, Instrument card, @Nullable String cardId, @Nullable Verification passed) {
    String token = new SourceTokens(merchant).mint(card, cardId);
    if (passed != null) {
      new Verifications(merchant).attach(token, passed);
    }
    ObjectNode result = Json.object().put("status", "OK").put("token", token);
    ObjectNode cardFields = card.card();
    result
        .putObject("details")
        .put(
            "method",
            switch (card.kind()) {
              case APPLE_PAY -> "Apple Pay";
              case GOOGLE_PAY -> "Google Pay";
              default -> "Card";
            })
        .putObject("card")
        .put("brand", cardFields.path("card_brand").asText())
        .put("last4", cardFields.path("last_4").asText());
    return result;
  }

  private static ObjectNode failure(String status, String type, String message) {
    ObjectNode error = Json.object().put("type", type).put("message", message);
    return Json.object("errors", List.of(error)).put("status", status);
  }

  private static Verification detailsOf(Merchant merchant, Fields details) {
    Verification asked = Verification.ofTokenize(details);
    if (asked.amount() != null && merchant.has(Switch.TOKENIZE_CHECKS_AMOUNT)) {
      String currency = merchant.currency();
      int decimals = Currency.getInstance(currency).getDefaultFractionDigits();
      if (new BigDecimal(details.requiredText("amount")).scale() != decimals
          || !details.requiredText("currencyCode").equals(currency)) {
        throw details.refuse(
            "amount", "INVALID_VALUE", "Expected " + currency + " with all of its decimals.");
      }
    }
    return asked;
  }
}
