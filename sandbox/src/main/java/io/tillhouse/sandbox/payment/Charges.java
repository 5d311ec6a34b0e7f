package io.tillhouse.sandbox.payment;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.customer.Customers;
import io.tillhouse.sandbox.merchant.Locations;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.merchant.Switch;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Json;
import io.tillhouse.sandbox.wire.Money;
import io.tillhouse.sandbox.wire.SquareError;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** Turns a CreatePayment request into a payment. */
public final class Charges {
  static final List<String> DELAY_ACTIONS = List.of("CANCEL", "COMPLETE");
  private static final Set<String> KNOWN_MINIMUM = Set.of("GBP", "AUD");

  private final Merchant merchant;

  public Charges(Merchant merchant) {
    this.merchant = merchant;
  }

  /** A declined card does not throw. The result is a payment whose status is FAILED. */
  public ObjectNode create(Fields request, Optional<String> forcedDecline) {
    ObjectNode draft = draft(request);
    boolean autocomplete = request.flag("autocomplete", true);
    Duration hold = hold(request, autocomplete);
    Instrument instrument = instrument(request, autocomplete);
    if (forcedDecline.isPresent()) {
      if (instrument.kind() == Instrument.Kind.BANK_ACCOUNT) {
        throw SquareError.declined(forcedDecline.get());
      }
      instrument = instrument.declining(forcedDecline.get());
    }

    Verifications verifications = new Verifications(merchant);
    if (!verifications.allowCharge(request, instrument, PaymentDraft.total(draft))
        && instrument.decline() == null) {
      instrument = instrument.declining(Verifications.REQUIRED);
    }
    Optional<Verification> verification = verifications.of(request);
    verifications.spend(request);
    new SourceTokens(merchant).spend(request.requiredText("source_id"));
    if (!draft.has("order_id")) {
      String locationId = draft.path("location_id").asText();
      draft.put("order_id", new Orders(merchant).openFor(locationId, PaymentDraft.total(draft)));
    }
    Payments payments = new Payments(merchant);
    ObjectNode payment =
        autocomplete
            ? payments.charge(draft, instrument)
            : payments.authorize(draft, instrument, hold);
    verification.ifPresent(given -> verifications.attach(payment.path("id").asText(), given));
    return payment;
  }

  static void checkMinimum(Merchant merchant, Money amount) {
    boolean raised =
        merchant.has(Switch.MINIMUM_IS_100) && !KNOWN_MINIMUM.contains(amount.currency());
    long minimum = raised ? 100 : 1;
    if (amount.amount() < minimum) {
      String code =
          merchant.has(Switch.MINIMUM_SAYS_AMOUNT_TOO_LOW) ? "AMOUNT_TOO_LOW" : "VALUE_TOO_LOW";
      throw SquareError.invalid(code, "The amount must be at least " + minimum + ".")
          .at("amount_money.amount");
    }
  }

  private ObjectNode draft(Fields request) {
    Money amount = request.requiredMoney("amount_money", merchant.currency());
    checkMinimum(merchant, amount);
    ObjectNode draft =
        Json.object("amount_money", amount)
            .put("location_id", new Locations(merchant).namedIn(request));
    BiConsumer<String, Optional<?>> keep =
        (name, value) -> value.ifPresent(present -> draft.set(name, Json.tree(present)));
    keep.accept("tip_money", request.money("tip_money", merchant.currency()));
    keep.accept("app_fee_money", request.money("app_fee_money", merchant.currency()));
    keep.accept("customer_id", new Customers(merchant).namedIn(request));
    keep.accept("reference_id", request.text("reference_id", 40));
    keep.accept("note", request.text("note", 500));
    keep.accept("buyer_email_address", request.email("buyer_email_address", 255));
    keep.accept(
        "statement_description_identifier", request.text("statement_description_identifier", 20));
    keep.accept("billing_address", request.object("billing_address").map(Fields::json));
    keep.accept("shipping_address", request.object("shipping_address").map(Fields::json));
    keep.accept("delay_action", request.oneOf("delay_action", DELAY_ACTIONS));
    keep.accept(
        "order_id", request.text("order_id").map(id -> new Orders(merchant).get(id).get("id")));
    if (draft.has("order_id")
        && draft.path("delay_action").asText().equals("COMPLETE")
        && !merchant.has(Switch.DELAYED_COMPLETE_TAKES_ORDER)) {
      throw request.refuse("delay_action", "BAD_REQUEST", "COMPLETE cannot be used with an order.");
    }
    return draft;
  }

  private static Duration hold(Fields request, boolean autocomplete) {
    if (autocomplete && request.has("delay_duration")) {
      throw request.refuse("delay_duration", "BAD_REQUEST", "Requires autocomplete to be false.");
    }
    Duration hold = request.duration("delay_duration").orElse(Payments.LONGEST_HOLD);
    if (hold.compareTo(Duration.ofMinutes(1)) < 0 || hold.compareTo(Payments.LONGEST_HOLD) > 0) {
      throw request.refuse("delay_duration", "INVALID_VALUE", "Must be from 1 minute to 7 days.");
    }
    return hold;
  }

  private Instrument instrument(Fields request, boolean autocomplete) {
    String source = request.requiredText("source_id");
    if (source.startsWith("ccof:")) {
      return new Cards(merchant).instrumentFor(source, request);
    }
    SourceTokens tokens = new SourceTokens(merchant);
    Instrument instrument = tokens.read(source, "CARD_TOKEN");
    Optional<String> cardId = tokens.cardBehind(source);
    if (cardId.isPresent()) {
      return new Cards(merchant).instrumentFor(cardId.get(), request);
    }
    if (instrument.kind() == Instrument.Kind.BANK_ACCOUNT) {
      if (!autocomplete) {
        throw request.refuse("autocomplete", "BAD_REQUEST", "A bank transfer cannot be delayed.");
      }
      if (!merchant.currency().equals("USD")) {
        throw request.refuse("source_id", "UNSUPPORTED_SOURCE_TYPE", "ACH is for US sellers only.");
      }
    }
    return instrument;
  }
}
