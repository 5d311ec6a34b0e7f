package io.tillhouse.sandbox.payment;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.customer.Customers;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.merchant.Switch;
import io.tillhouse.sandbox.payment.Instrument.Kind;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Ids;
import io.tillhouse.sandbox.wire.SquareError;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Cards on file. */
public final class Cards {
  private static final Instrument ON_FILE = Instrument.good(Kind.CARD_ON_FILE);
  private static final Map<String, Instrument> TEST_CARDS =
      Map.of(
          "ccof:customer-card-id-ok", ON_FILE,
          "ccof:customer-card-id-declined", ON_FILE.declining("GENERIC_DECLINE"),
          "ccof:customer-card-id-rejected-postalcode",
              ON_FILE.declining("ADDRESS_VERIFICATION_FAILURE"),
          "ccof:customer-card-id-rejected-expiration", ON_FILE.declining("INVALID_EXPIRATION"),
          "ccof:customer-card-id-requires-verification", ON_FILE.declining(Verifications.REQUIRED));

  private final Merchant merchant;
  private final Table<ObjectNode> cards;
  private final Table<Instrument> instruments;
  private final Customers customers;

  public Cards(Merchant merchant) {
    this.merchant = merchant;
    cards = merchant.objects("card");
    instruments = merchant.store().table("card instrument", Instrument.class);
    customers = new Customers(merchant);
  }

  public ObjectNode get(String id) {
    return cards.get(id);
  }

  public List<ObjectNode> all() {
    return cards.all();
  }

  public ObjectNode create(Fields request) {
    String source = request.requiredText("source_id", 16_384);
    Fields given = request.requiredObject("card");
    String customerId = customers.namedIn(given).orElseThrow(() -> given.missing("customer_id"));
    given.text("cardholder_name", 96);
    given.text("reference_id", 128);
    Optional<String> postalCode =
        given.object("billing_address").flatMap(address -> address.text("postal_code"));
    Instrument instrument = storable(source);
    if (source.equals("cnon:card-nonce-ok") && !postalCode.orElse("94103").equals("94103")) {
      throw given.refuse("billing_address.postal_code", "INVALID_CARD_DATA", "Wrong postal code.");
    }

    Verifications verifications = new Verifications(merchant);
    boolean fromPayment = new Payments(merchant).instrumentOf(source).isPresent();
    if (!verifications.allowStoring(request, fromPayment)) {
      throw SquareError.declined(Verifications.REQUIRED);
    }
    verifications.spend(request);
    new SourceTokens(merchant).spend(source);
    String id = "ccof:" + Ids.random(20);
    instruments.put(id, instrument.as(Kind.CARD_ON_FILE));
    ObjectNode card = instrument.card().put("id", id).put("enabled", true);
    card.put("customer_id", customerId).put("merchant_id", merchant.id());
    card.setAll(given.json().retain("cardholder_name", "reference_id", "billing_address"));
    return save(card, "card.created");
  }

  public ObjectNode disable(String id) {
    ObjectNode card = cards.get(id);
    return card.path("enabled").asBoolean()
        ? save(card.put("enabled", false), "card.disabled")
        : card;
  }

  /** Simulates the cardholder asking Square to erase the card. */
  public ObjectNode forget(String id) {
    ObjectNode card =
        cards.get(id).retain("id", "customer_id", "merchant_id", "reference_id", "version");
    save(card.put("enabled", false), "card.forgotten");
    cards.remove(id);
    return card;
  }

  /** Simulates the issuer updating the card with a later expiry date. */
  public ObjectNode renew(String id) {
    ObjectNode card = cards.get(id);
    return save(
        card.put("exp_year", card.path("exp_year").asInt() + 3), "card.automatically_updated");
  }

  /**
   * Whether the card belongs to this customer. An id from before a merge counts as the merged
   * profile's id.
   */
  public boolean belongsTo(JsonNode card, String customerId) {
    Optional<ObjectNode> owner = customers.find(card.path("customer_id").asText());
    return owner.isPresent() && owner.equals(customers.find(customerId));
  }

  /** The enabled card with this id, for its owner to be verified. */
  public Optional<Instrument> toVerify(String id) {
    return Optional.ofNullable(TEST_CARDS.get(id))
        .or(
            () ->
                cards
                    .find(id)
                    .filter(card -> card.path("enabled").asBoolean())
                    .map(card -> instruments.get(id)));
  }

  /** The card that a CreatePayment request names, by its id or by a token for it. */
  Instrument instrumentFor(String id, Fields request) {
    String customerId = request.requiredText("customer_id");
    Instrument test = TEST_CARDS.get(id);
    if (test != null) {
      boolean verified =
          request.has("verification_token") || new Verifications(merchant).of(request).isPresent();
      return Verifications.REQUIRED.equals(test.decline()) && verified ? ON_FILE : test;
    }
    ObjectNode card = cards.get(id);
    if (!belongsTo(card, customerId)) {
      throw SquareError.notFound("card", id);
    }
    if (!card.path("enabled").asBoolean()) {
      throw merchant.has(Switch.DISABLED_CARD_IS_NOT_FOUND)
          ? SquareError.notFound("card", id)
          : SquareError.declined("INVALID_CARD");
    }
    return instruments.get(id);
  }

  /** Returns the card to store, given either a source token or the id of an earlier payment. */
  private Instrument storable(String source) {
    Instrument instrument =
        new Payments(merchant)
            .instrumentOf(source)
            .orElseGet(() -> new SourceTokens(merchant).read(source, "SOURCE"));
    if (instrument.kind() != Kind.CARD || instrument.decline() != null) {
      throw SquareError.invalid("INVALID_CARD_DATA", "This source cannot be stored.")
          .at("source_id");
    }
    return instrument;
  }

  private ObjectNode save(ObjectNode card, String event) {
    card.put("version", card.path("version").asInt() + 1);
    merchant.events().publish(event, card);
    return cards.put(card.path("id").asText(), card);
  }
}
