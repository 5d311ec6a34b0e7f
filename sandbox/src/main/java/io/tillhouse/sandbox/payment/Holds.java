package io.tillhouse.sandbox.payment;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.merchant.Switch;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Money;
import io.tillhouse.sandbox.wire.SquareError;
import java.util.Optional;

/** What can be done to an approved payment: capture it, void it, change its amount. */
public final class Holds {
  private final Merchant merchant;
  private final Payments payments;

  public Holds(Merchant merchant) {
    this.merchant = merchant;
    payments = new Payments(merchant);
  }

  public ObjectNode capture(String id, Fields request) {
    ObjectNode payment = payments.get(id);
    checkVersion(payment, request.text("version_token"));
    String status = Payments.status(payment);
    if (status.equals("COMPLETED") && !merchant.has(Switch.SECOND_COMPLETE_FAILS)) {
      return payment;
    }
    if ((status.equals("CANCELED") || status.equals("FAILED"))
        && merchant.has(Switch.DEAD_HOLD_HAS_OWN_CODE)) {
      throw SquareError.invalid("DELAYED_TRANSACTION_" + status, "The payment is " + status + ".");
    }
    return payments.complete(approved(payment));
  }

  public ObjectNode cancel(String id) {
    ObjectNode payment = payments.get(id);
    if (Payments.status(payment).equals("CANCELED") && !merchant.has(Switch.SECOND_CANCEL_FAILS)) {
      return payment;
    }
    return payments.cancel(approved(payment));
  }

  public ObjectNode update(String id, Fields request) {
    Fields changes = request.requiredObject("payment");
    ObjectNode payment = approved(payments.get(id));
    checkVersion(payment, changes.text("version_token"));
    edit(payment, changes, "amount_money", "EDIT_AMOUNT");
    edit(payment, changes, "tip_money", "EDIT_TIP_AMOUNT");
    Charges.checkMinimum(merchant, Money.of(payment.path("amount_money")));
    changes
        .oneOf("delay_action", Charges.DELAY_ACTIONS)
        .ifPresent(action -> payment.put("delay_action", action));
    Money total = PaymentDraft.total(payment);
    payment.set("total_money", total.json());
    if (total.amount() > payment.at("/approved_money/amount").asLong()) {
      payment.set("approved_money", total.json());
    }
    return payments.save(payment);
  }

  static void checkVersion(JsonNode payment, Optional<String> expected) {
    if (expected.isPresent() && !expected.get().equals(payment.path("version_token").asText())) {
      throw SquareError.invalid("VERSION_MISMATCH", "The payment has changed since that version.");
    }
  }

  private void edit(ObjectNode payment, Fields changes, String field, String capability) {
    long before = payment.path(field).path("amount").asLong();
    Optional<Money> wanted =
        changes.money(field, merchant.currency()).filter(money -> money.amount() != before);
    if (wanted.isEmpty()) {
      return;
    }
    String needed = capability + (wanted.get().amount() < before ? "_DOWN" : "_UP");
    if (payment.path("capabilities").valueStream().noneMatch(has -> has.asText().equals(needed))) {
      throw changes.refuse(
          field, "BAD_REQUEST", "The payment lacks the capability " + needed + ".");
    }
    payment.set(field, wanted.get().json());
  }

  /**
   * Square has no specific error code for a payment in the wrong state. Only the error's detail
   * text gives the cause.
   */
  private static ObjectNode approved(ObjectNode payment) {
    if (!Payments.status(payment).equals("APPROVED")) {
      throw SquareError.invalid(
          "BAD_REQUEST",
          "Payment %s is in inflight state %s, which is invalid for the requested operation"
              .formatted(payment.path("id").asText(), Payments.status(payment)));
    }
    return payment;
  }
}
