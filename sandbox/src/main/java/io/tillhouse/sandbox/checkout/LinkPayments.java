package io.tillhouse.sandbox.checkout;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.merchant.Switch;
import io.tillhouse.sandbox.payment.Instrument;
import io.tillhouse.sandbox.payment.Orders;
import io.tillhouse.sandbox.payment.Payments;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.SquareError;
import java.util.List;
import java.util.Optional;

/**
 * Simulates a buyer who pays a link, either normally or in one of the ways that have been seen to
 * go wrong.
 */
public final class LinkPayments {
  private final Merchant merchant;

  public LinkPayments(Merchant merchant) {
    this.merchant = merchant;
  }

  /** Returns the payment, or empty if the card was declined and no failed payment was recorded. */
  public Optional<ObjectNode> pay(Link link, Instrument card, Fields options) {
    Links.State state = new Links(merchant).state(link);
    if (state != Links.State.OPEN && !options.flag("regardless", false)) {
      throw new SquareError(
          409,
          SquareError.INVALID_REQUEST,
          "CONFLICT",
          "The link is %s; set regardless to pay it.".formatted(state));
    }
    ObjectNode draft = draft(link, options);
    if (card.decline() != null && merchant.has(Switch.PAGE_DECLINE_LEAVES_NO_PAYMENT)) {
      return Optional.empty();
    }
    return Optional.of(new Payments(merchant).charge(draft, card));
  }

  private ObjectNode draft(Link link, Fields options) {
    ObjectNode order = new Orders(merchant).get(link.orderId());
    long amount = options.amount("amount").orElse(order.at("/total_money/amount").asLong());
    ObjectNode draft = order.retain("location_id", "customer_id", "reference_id");
    draft.put("order_id", link.orderId()).set("amount_money", merchant.money(amount).json());
    if (!merchant.has(Switch.LINK_REFERENCE_REACHES_PAYMENT)) {
      draft.remove("reference_id");
    }
    Fields given = Fields.of(link.json());
    given.text("payment_note").ifPresent(note -> draft.put("note", note));
    options
        .text("email", 255)
        .or(() -> given.object("pre_populated_data").flatMap(buyer -> buyer.text("buyer_email")))
        .ifPresent(email -> draft.put("buyer_email_address", email));
    options.amount("tip").ifPresent(tip -> draft.set("tip_money", merchant.money(tip).json()));
    for (String owner : List.of("customer", "order")) {
      String field = owner + "_id";
      options.text(field, 191).ifPresent(id -> draft.put(field, id));
      if (options.flag("without_" + owner, false)) {
        draft.remove(field);
      }
    }
    return draft;
  }
}
