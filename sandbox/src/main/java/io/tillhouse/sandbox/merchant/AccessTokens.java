package io.tillhouse.sandbox.merchant;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.webhook.SquareEvents;
import io.tillhouse.sandbox.wire.Ids;
import io.tillhouse.sandbox.wire.Json;
import io.tillhouse.sandbox.wire.SquareError;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A merchant's bearer tokens. Each token contains the merchant's id, so even a call with a refused
 * token appears in that merchant's call log.
 */
public final class AccessTokens {
  private static final Pattern FORM = Pattern.compile("EAAA(\\w+)-\\w+");
  private static final Duration OAUTH_LIFETIME = Duration.ofDays(30);

  /** Every token has all of these. */
  private static final List<String> SCOPES =
      List.of(
          "CUSTOMERS_READ",
          "CUSTOMERS_WRITE",
          "DISPUTES_READ",
          "DISPUTES_WRITE",
          "ITEMS_READ",
          "MERCHANT_PROFILE_READ",
          "ORDERS_READ",
          "ORDERS_WRITE",
          "PAYMENTS_READ",
          "PAYMENTS_WRITE",
          "PAYOUTS_READ");

  record Token(String value, long issuedAt, boolean revoked) {}

  private final Merchant merchant;
  private final Table<Token> tokens;

  public AccessTokens(Merchant merchant) {
    this.merchant = merchant;
    tokens = merchant.store().table("access token", Token.class);
  }

  public static Optional<String> merchantIdIn(String token) {
    Matcher matcher = FORM.matcher(token);
    return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
  }

  public static SquareError unauthorized(String code) {
    return new SquareError(
        401, "AUTHENTICATION_ERROR", code, "This request could not be authorized.");
  }

  public String issue() {
    String value = "EAAA" + merchant.id() + "-" + Ids.random(40);
    return tokens.put(value, new Token(value, merchant.clock().millis(), false)).value();
  }

  public String newest() {
    return tokens.all().get(tokens.size() - 1).value();
  }

  public void revoke(String value) {
    tokens.put(value, new Token(value, tokens.get(value).issuedAt(), true));
  }

  /**
   * Simulates the seller disconnecting the application: revokes every token and publishes an event.
   */
  public void revokeAll() {
    tokens.all().forEach(token -> revoke(token.value()));
    ObjectNode revocation =
        Json.object().put("revoked_at", Json.now()).put("revoker_type", "MERCHANT");
    SquareEvents outbox = merchant.events();
    outbox.publish(
        outbox.envelope("oauth.authorization.revoked", "revocation", Ids.random(26), revocation));
  }

  public ObjectNode status(String value) {
    ObjectNode status =
        Json.object("scopes", SCOPES)
            .put("client_id", merchant.account().applicationId())
            .put("merchant_id", merchant.id());
    if (merchant.has(Switch.ACCESS_TOKENS_EXPIRE)) {
      Instant issued = Instant.ofEpochMilli(tokens.get(value).issuedAt());
      status.put("expires_at", Json.timestamp(issued.plus(OAUTH_LIFETIME)));
    }
    return status;
  }

  public void check(String value) {
    Token token = tokens.find(value).orElseThrow(() -> unauthorized("UNAUTHORIZED"));
    if (token.revoked()) {
      throw unauthorized("ACCESS_TOKEN_REVOKED");
    }
    if (merchant.has(Switch.ACCESS_TOKENS_EXPIRE)
        && merchant.clock().hasPassed(token.issuedAt(), OAUTH_LIFETIME)) {
      throw unauthorized("ACCESS_TOKEN_EXPIRED");
    }
  }
}
