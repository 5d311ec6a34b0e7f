package io.tillhouse.sandbox.payment;

import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.merchant.SellerClock;
import io.tillhouse.sandbox.payment.Instrument.Kind;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.wire.Ids;
import io.tillhouse.sandbox.wire.SquareError;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The tokens that a payment form produces, which are valid for one use within a day, and Square's
 * fixed test tokens.
 */
public final class SourceTokens {
  private static final Duration LIFETIME = Duration.ofHours(24);
  private static final String ALWAYS_USED = "cnon:card-nonce-already-used";
  private static final Instrument CARD = Instrument.good(Kind.CARD);
  private static final Instrument BANK = Instrument.good(Kind.BANK_ACCOUNT);
  private static final Map<String, Instrument> REUSABLE =
      Map.of(
          "cnon:card-nonce-ok", CARD,
          "cnon:card-nonce-declined", CARD.declining("GENERIC_DECLINE"),
          "cnon:card-nonce-rejected-cvv", CARD.declining("CVV_FAILURE"),
          "cnon:card-nonce-rejected-postalcode", CARD.declining("ADDRESS_VERIFICATION_FAILURE"),
          "cnon:card-nonce-rejected-expiration", CARD.declining("INVALID_EXPIRATION"),
          "bnon:bank-nonce-ok", BANK,
          "bnon:bank-nonce-failure", BANK.declining("INSUFFICIENT_FUNDS"));

  /** {@code cardId} is the card on file that the token stands for, if it stands for one. */
  record Token(Instrument instrument, long mintedAt, boolean used, @Nullable String cardId) {}

  private final SellerClock clock;
  private final Table<Token> tokens;

  public SourceTokens(Merchant merchant) {
    clock = merchant.clock();
    tokens = merchant.store().table("source token", Token.class);
  }

  public String mint(Instrument instrument) {
    return mint(instrument, null);
  }

  public String mint(Instrument instrument, @Nullable String cardId) {
    String value = (instrument.kind() == Kind.BANK_ACCOUNT ? "bnon:" : "cnon:") + Ids.random(27);
    tokens.put(value, new Token(instrument, clock.millis(), false, cardId));
    return value;
  }

  /**
   * {@code errorPrefix} begins the error codes, which differ between operations: for example
   * CARD_TOKEN_USED or SOURCE_USED.
   */
  public Instrument read(String value, String errorPrefix) {
    Instrument reusable = REUSABLE.get(value);
    if (reusable != null) {
      return reusable;
    }
    Optional<Token> token = tokens.find(value);
    if (value.equals(ALWAYS_USED) || token.filter(Token::used).isPresent()) {
      throw refusal(errorPrefix + "_USED", "The token has been used before.");
    }
    if (token.isEmpty()) {
      throw refusal("INVALID_CARD_DATA", "The token is not known.");
    }
    if (clock.hasPassed(token.get().mintedAt(), LIFETIME)) {
      throw refusal(errorPrefix + "_EXPIRED", "The token has expired.");
    }
    return token.get().instrument();
  }

  Optional<String> cardBehind(String value) {
    return tokens.find(value).map(Token::cardId);
  }

  void spend(String value) {
    tokens
        .find(value)
        .ifPresent(
            token ->
                tokens.put(
                    value, new Token(token.instrument(), token.mintedAt(), true, token.cardId())));
  }

  private static SquareError refusal(String code, String detail) {
    return SquareError.invalid(code, detail).at("source_id");
  }
}
