package io.tillhouse.sandbox.page;

import static io.tillhouse.sandbox.page.Widgets.choice;
import static io.tillhouse.sandbox.page.Widgets.code;
import static io.tillhouse.sandbox.page.Widgets.number;
import static io.tillhouse.sandbox.page.Widgets.row;
import static io.tillhouse.sandbox.page.Widgets.section;
import static io.tillhouse.sandbox.page.Widgets.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.customer.Customers;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.payment.Cards;
import io.tillhouse.sandbox.payment.Disputes;
import io.tillhouse.sandbox.payment.Payments;
import io.tillhouse.sandbox.payment.Payouts;
import io.tillhouse.sandbox.payment.Refunds;
import io.tillhouse.sandbox.wire.Money;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The panels for a merchant's payments and related objects. Each row offers the actions that the
 * object's state allows.
 */
record TradePanels(Merchant merchant, Widgets widgets) {
  Html render() {
    return Html.join(
        Stream.of(
            section(
                "Payments",
                row(
                    widgets.action(
                        "Ring up a till sale", "/till-sales", number("amount", "minor units"))),
                row(
                    widgets.action(
                        "Ring up these items",
                        "/till-sales",
                        line(0, 2, "Coffee", 350),
                        line(1, 1, "Muffin", 300))),
                table(
                    List.of("Payment", "Total", "Refunded", "Status", ""),
                    new Payments(merchant).all(),
                    this::payment)),
            panel(
                "Refunds",
                List.of("Of payment", "Amount", "Status", ""),
                new Refunds(merchant).all(),
                this::refund),
            panel(
                "Disputes",
                List.of("Of payment", "Amount", "State", ""),
                new Disputes(merchant).all(),
                this::dispute),
            section(
                "Payouts",
                row(
                    widgets.action(
                        "Pay out the balance",
                        "/payouts",
                        choice("status", List.of("PAID", "SENT", "FAILED")))),
                table(
                    List.of("Payout", "Amount", "Status", ""),
                    new Payouts(merchant).all(),
                    this::payout)),
            panel(
                "Customers",
                List.of("Customer", "E-mail", ""),
                new Customers(merchant).all(),
                this::customer),
            panel(
                "Cards on file",
                List.of("Card", "Ends in", ""),
                new Cards(merchant).all(),
                this::card)));
  }

  private static Html line(int index, int quantity, String name, long price) {
    String line = "line_items[" + index + "].";
    return Html.of(
        "<span class=\"item\">%s × %s at %s</span>",
        Widgets.filled("text", line + "quantity", "quantity", quantity),
        Widgets.filled("text", line + "name", "item", name),
        Widgets.filled("number", line + "price", "price in minor units", price));
  }

  private List<Object> payment(JsonNode payment) {
    String path = "/payments/" + text(payment, "id");
    Html actions =
        switch (Payments.status(payment)) {
          case "APPROVED" ->
              row(
                  widgets.action("Capture", path + "/capture"),
                  widgets.action("Void", path + "/void"));
          case "COMPLETED" ->
              row(
                  widgets.action("Refund", path + "/refund", number("amount", "the rest")),
                  widgets.action("Dispute", path + "/dispute"),
                  widgets.action("Adjust fee", path + "/adjust-fee", number("amount", "by")));
          default -> Html.EMPTY;
        };
    return List.of(
        code(text(payment, "id")),
        money(payment, "total_money"),
        money(payment, "refunded_money"),
        Payments.status(payment),
        actions);
  }

  private List<Object> refund(JsonNode refund) {
    String status = text(refund, "status");
    Html settle =
        widgets.action(
            "Settle",
            "/refunds/" + text(refund, "id") + "/settle",
            choice("status", Refunds.OUTCOMES));
    return List.of(
        code(text(refund, "payment_id")),
        money(refund, "amount_money"),
        status,
        status.equals("PENDING") ? row(settle) : Html.EMPTY);
  }

  private List<Object> dispute(JsonNode dispute) {
    return List.of(
        code(text(dispute.path("disputed_payment"), "payment_id")),
        money(dispute, "amount_money"),
        text(dispute, "state"),
        row(
            widgets.action(
                "Move",
                "/disputes/" + text(dispute, "id") + "/state",
                choice("state", Disputes.STATES))));
  }

  private List<Object> payout(JsonNode payout) {
    String path = "/payouts/" + text(payout, "id");
    Html fail = widgets.action("Fail", path + "/fail");
    Html actions =
        switch (Payments.status(payout)) {
          case "SENT" -> row(widgets.action("Arrive", path + "/pay"), fail);
          case "PAID" -> row(fail);
          default -> Html.EMPTY;
        };
    return List.of(
        code(text(payout, "id")),
        merchant.money(payout.at("/amount_money/amount").asLong()).display(),
        Payments.status(payout),
        actions);
  }

  private List<Object> customer(JsonNode customer) {
    String path = "/customers/" + text(customer, "id");
    return List.of(
        code(text(customer, "id")),
        text(customer, "email_address"),
        row(widgets.action("Merge", path + "/merge"), widgets.action("Delete", path + "/delete")));
  }

  private List<Object> card(JsonNode card) {
    Html disable = row(widgets.action("Disable", "/cards/" + text(card, "id") + "/disable"));
    return List.of(
        code(text(card, "id")),
        text(card, "last_4"),
        card.path("enabled").asBoolean() ? disable : "disabled");
  }

  private static Html panel(
      String title,
      List<String> headings,
      List<ObjectNode> objects,
      Function<ObjectNode, List<Object>> cells) {
    return objects.isEmpty() ? Html.EMPTY : section(title, table(headings, objects, cells));
  }

  private static String text(JsonNode object, String field) {
    return object.path(field).asText();
  }

  private static String money(JsonNode object, String field) {
    return object.has(field) ? Money.of(object.path(field)).display() : "";
  }
}
