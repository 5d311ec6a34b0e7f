package io.tillhouse.sandbox.paystack.transaction;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.paystack.business.Business;
import io.tillhouse.sandbox.paystack.business.Market;
import io.tillhouse.sandbox.paystack.business.PaystackError;
import io.tillhouse.sandbox.paystack.business.PaystackSwitch;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Json;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The authorizations that successful transactions create. Only a card's authorization can be
 * charged again.
 */
public final class Authorizations {
  public static final List<String> REVOCATIONS =
      List.of(
          "authorization.revoked", "mandate.revoked", "mandate.cancelled", "subscription.disable");

  /** What the bank does with a charge. */
  public enum Response {
    APPROVE,
    DECLINE,
    /** The bank decides later. */
    DELAY,
    /** The bank requires the buyer to authenticate on a hosted page. */
    CHALLENGE
  }

  record Grant(ObjectNode json, String email, boolean active, Response response) {
    ObjectNode view() {
      return json.deepCopy()
          .put("email", email)
          .put("active", active)
          .put("response", response.name());
    }
  }

  private final Business business;
  private final Table<Grant> grants;

  public Authorizations(Business business) {
    this.business = business;
    grants = business.store().table("authorization", Grant.class);
  }

  public List<ObjectNode> all() {
    return grants.all().stream().map(Grant::view).toList();
  }

  /** Creates a card authorization, as if the buyer had paid with the card before. */
  public ObjectNode mint(Fields request) {
    String email = request.email("email", 255).orElseThrow(() -> request.missing("email"));
    return issue(email, "card", business.marketOf(request), request.flag("reusable", true));
  }

  public ObjectNode respond(String code, Fields request) {
    Response response =
        request.constant("response", Response.class).orElseThrow(() -> request.missing("response"));
    Grant grant = get(code);
    return grants
        .put(code, new Grant(grant.json(), grant.email(), grant.active(), response))
        .view();
  }

  public ObjectNode deactivate(String code) {
    Grant grant = get(code);
    return grants.put(code, new Grant(grant.json(), grant.email(), false, grant.response())).view();
  }

  /**
   * Simulates the buyer or the bank revoking the authorization. The request's {@code event} chooses
   * which event is published.
   */
  public ObjectNode revoke(String code, Fields request) {
    String event = request.oneOf("event", REVOCATIONS).orElse(REVOCATIONS.get(0));
    Grant grant = get(code);
    ObjectNode data = Json.object("authorization", grant.json());
    if (event.equals("subscription.disable")) {
      data.put("status", "complete")
          .put("subscription_code", Business.newCode("SUB_"))
          .put("email_token", Business.newCode(""))
          .put("created_at", Json.now())
          .putNull("open_invoice");
    } else if (business.has(PaystackSwitch.REVOCATION_IS_FLAT)) {
      data = grant.json().deepCopy().put("active", false);
    }
    data.put("domain", "test").set("customer", new Payers(business).withEmail(grant.email()));
    business.publish(event, data);
    return deactivate(code);
  }

  ObjectNode issue(String email, String channel, Market market, boolean reusable) {
    boolean card = channel.equals("card");
    String code = Business.newCode("AUTH_");
    ObjectNode json =
        Json.object()
            .put("authorization_code", code)
            .put("channel", channel)
            .put("reusable", card && reusable)
            .put("bin", card ? "408408" : "008XXX")
            .put("last4", card ? "4081" : "X553")
            .put("exp_month", "12")
            .put("exp_year", "2035")
            .put("card_type", card ? "visa" : "")
            .put("brand", card ? "visa" : channel)
            .put("bank", "Test Bank")
            .put("country_code", market.country())
            .put("signature", card ? "SIG_" + business.id() + "4081" : null);
    Stream.of("account_name", "receiver_bank", "receiver_bank_account_number")
        .forEach(json::putNull);
    grants.put(
        code, new Grant(json.deepCopy(), email.toLowerCase(Locale.ROOT), true, Response.APPROVE));
    return json;
  }

  /**
   * Returns the authorization if it is active, reusable and this buyer's. Otherwise the request is
   * refused.
   */
  Grant chargeable(String code, String email) {
    Grant grant =
        grants
            .find(code)
            .filter(Grant::active)
            .orElseThrow(
                () ->
                    PaystackError.of(
                        400, "invalid_authorization_code", "Authorization code is invalid"));
    if (!grant.email().equalsIgnoreCase(email)) {
      throw PaystackError.of(
          400,
          "email_address_authorization_code_mismatch",
          "Email does not match Authorization code");
    }
    if (!grant.json().path("reusable").asBoolean()) {
      throw PaystackError.of(400, "authorization_not_reusable", "Authorization is not reusable");
    }
    return grant;
  }

  private Grant get(String code) {
    return grants.find(code).orElseThrow(() -> PaystackError.notFound("Authorization code"));
  }
}
