package io.tillhouse.sandbox.payment;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.merchant.Locations;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Json;
import io.tillhouse.sandbox.wire.Money;

/** Sales that the seller rings up in person. The application hears of them all the same. */
public final class Till {
  private final Merchant merchant;

  public Till(Merchant merchant) {
    this.merchant = merchant;
  }

  public ObjectNode sell(Fields sale) {
    Money amount = merchant.money(sale.amount("amount").orElseThrow(() -> sale.missing("amount")));
    String locationId = new Locations(merchant).namedIn(sale);
    ObjectNode draft = Json.object("amount_money", amount).put("location_id", locationId);
    sale.text("reference_id", 40).ifPresent(reference -> draft.put("reference_id", reference));
    sale.text("note", 500).ifPresent(note -> draft.put("note", note));
    if (!sale.flag("without_order", false)) {
      draft.put("order_id", new Orders(merchant).openFor(locationId, amount));
    }
    return new Payments(merchant).charge(draft, Instrument.good(Instrument.Kind.CARD_PRESENT));
  }
}
