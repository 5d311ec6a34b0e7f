package io.tillhouse.api.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.platform.event.EventType;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Describes the events in the {@code standard} format, as the document's {@code webhooks}. */
final class OutgoingEvents {
  /**
   * Describes one type of event.
   *
   * @param summary when the event is sent
   * @param schema the schema of the event's data
   * @param beside any extra fields of the data, each with its schema or JSON type
   */
  private record Shape(String summary, String schema, Map<String, String> beside) {
    Shape(String summary, String schema) {
      this(summary, schema, Map.of());
    }
  }

  private static final String PAYMENT = "PaymentView";
  private static final String PLAN = "PlanView";
  private static final String COLLECTION = "CollectionView";
  private static final Map<String, String> DISPUTE = Map.of("dispute", "DisputeView");

  private static final Map<String, String> OF_A_DEBIT =
      Map.of(
          "currency",
          "string",
          "payment_plan_id",
          "string",
          "customer_id",
          "string",
          "reference",
          "string or null");

  private OutgoingEvents() {}

  static void addTo(ObjectNode document, Examples examples) {
    for (EventType type : EventType.values()) {
      Shape shape = shapeOf(type);
      ObjectNode post =
          document.withObjectProperty("webhooks").putObject(type.dotted()).putObject("post");
      post.put("summary", shape.summary()).put("operationId", "on_" + Json.name(type));
      post.putArray("tags").add("Events");
      for (String name : List.of("webhook-id", "webhook-timestamp", "webhook-signature")) {
        ObjectNode header =
            post.withArrayProperty("parameters").addObject().put("name", name).put("in", "header");
        header.put("required", true).putObject("schema").put("type", "string");
      }
      ObjectNode body =
          post.putObject("requestBody")
              .put("required", true)
              .putObject("content")
              .putObject("application/json");
      body.set("schema", schemaOf(type, shape));
      body.set("example", exampleOf(type, shape, examples));
      post.withObject("/responses/2XX")
          .put(
              "description",
              "Delivered. After any other answer, or none in 30 seconds, it is sent again.");
    }
  }

  private static ObjectNode schemaOf(EventType type, Shape shape) {
    ObjectNode schema = Json.MAPPER.createObjectNode().put("type", "object");
    schema.putArray("required").add("id").add("type").add("timestamp").add("data");
    schema.withObject("/properties/id").put("type", "string");
    schema.withObject("/properties/type").put("type", "string").put("const", type.dotted());
    schema.withObject("/properties/timestamp").put("type", "string").put("format", "date-time");
    ArrayNode parts = schema.withObject("/properties/data").putArray("allOf");
    if (!shape.schema().isEmpty()) {
      parts.addObject().put("$ref", OpenApiDocument.SCHEMAS + shape.schema());
    }
    if (!shape.beside().isEmpty()) {
      ObjectNode more = parts.addObject().put("type", "object").putObject("properties");
      new TreeMap<>(shape.beside()).forEach((name, of) -> describe(more.putObject(name), of));
    }
    return schema;
  }

  /**
   * {@code as} is a schema's name if it starts with a capital, and otherwise a JSON type such as
   * "string or null".
   */
  private static void describe(ObjectNode property, String as) {
    if (Character.isUpperCase(as.charAt(0))) {
      property.put("$ref", OpenApiDocument.SCHEMAS + as);
    } else {
      Stream.of(as.split(" or ")).forEach(property.putArray("type")::add);
    }
  }

  private static ObjectNode exampleOf(EventType type, Shape shape, Examples examples) {
    ObjectNode event = Json.MAPPER.createObjectNode().put("id", "evt_01kg9m2v7c4rq8t1xw5zhb3n6d");
    ObjectNode data =
        event.put("type", type.dotted()).put("timestamp", "2026-01-31T09:00:00Z").putObject("data");
    if (!shape.schema().isEmpty()) {
      data.setAll((ObjectNode) examples.of(shape.schema()));
    }
    shape
        .beside()
        .forEach(
            (name, of) -> {
              if (of.endsWith("View")) {
                data.set(name, examples.of(of));
              }
            });
    examples
        .changesBy(type.dotted())
        .properties()
        .forEach(change -> merge(data, change.getKey(), change.getValue()));
    return event;
  }

  private static void merge(ObjectNode into, String name, JsonNode value) {
    if (into.get(name) instanceof ObjectNode inner && value instanceof ObjectNode changes) {
      inner.setAll(changes);
    } else {
      into.set(name, value);
    }
  }

  private static Shape shapeOf(EventType type) {
    return switch (type) {
      case PAYMENT_APPROVED -> new Shape("A hold that you asked for is in place", PAYMENT);
      case PAYMENT_COMPLETED -> new Shape("Money was taken", PAYMENT);
      case PAYMENT_ACCEPTED ->
          new Shape("A completed payment that had bought nothing now pays for its sale", PAYMENT);
      case PAYMENT_FAILED -> new Shape("A payment took nothing", PAYMENT);
      case PAYMENT_CANCELED -> new Shape("A hold was released or lapsed", PAYMENT);
      case PAYMENT_REFUNDED ->
          new Shape("A refund completed", PAYMENT, Map.of("refund", "RefundView"));
      case PAYMENT_DISPUTED -> new Shape("A dispute opened", PAYMENT, DISPUTE);
      case PAYMENT_DISPUTE_WON -> new Shape("The seller won a dispute", PAYMENT, DISPUTE);
      case PAYMENT_DISPUTE_LOST -> new Shape("The seller lost a dispute", PAYMENT, DISPUTE);
      case PAYMENT_SETTLED -> new Shape("A payment reached the bank", PAYMENT);
      case COLLECTION_CREATED -> new Shape("A collection has its instructions", COLLECTION);
      case COLLECTION_PROCESSING -> new Shape("A collection's buyer has acted", COLLECTION);
      case COLLECTION_COMPLETED -> new Shape("A collection was paid in full", COLLECTION);
      case COLLECTION_FAILED -> new Shape("A collection failed", COLLECTION);
      case COLLECTION_EXPIRED -> new Shape("A collection ran out unpaid", COLLECTION);
      case COLLECTION_CANCELED -> new Shape("A collection was canceled", COLLECTION);
      case TRANSFER_SUCCESS -> new Shape("A payout reached the bank", "TransferView");
      case TRANSFER_FAILED -> new Shape("A payout failed or was sent back", "TransferView");
      case DEPOSIT_CREDITED -> new Shape("A deposit raised a balance", "DepositView");
      case DEPOSIT_REVERSED ->
          new Shape("A refund or a lost dispute took back some or all of a deposit", "DepositView");
      case DEPOSIT_CANCELED -> new Shape("A deposit was ended unpaid", "DepositView");
      case BALANCE_DEBIT_CREATED ->
          new Shape("A customer spent from their balance", "BalanceDebitView");
      case BALANCE_DEBIT_REVERSED -> new Shape("A debit was given back", "BalanceDebitView");
      case PLAN_ACTIVATED -> new Shape("A plan's deposit is paid", PLAN);
      case PLAN_INSTALLMENT_PAID ->
          new Shape(
              "An instalment is paid",
              PLAN,
              Map.of("installment", "InstallmentView", "provider_payment_id", "string or null"));
      case PLAN_PAST_DUE -> new Shape("A plan fell behind", PLAN);
      case PLAN_COMPLETED -> new Shape("A plan is paid in full", PLAN);
      case PLAN_DEFAULTED -> new Shape("A plan was given up", PLAN);
      case PLAN_CANCELED -> new Shape("A plan was canceled", PLAN);
      case PLAN_FAILED -> new Shape("A plan's card or deposit was refused", PLAN);
      case DEBIT_SCHEDULED ->
          new Shape("An instalment was scheduled", "InstallmentView", OF_A_DEBIT);
      case GOODS_RELEASE -> new Shape("Enough of a plan is paid to deliver", PLAN);
      case REFUND_FAILED -> new Shape("A refund failed", "RefundView");
      case PAYMENT_METHOD_REVOKED ->
          new Shape("A saved card can no longer be charged", "PaymentMethodView");
      case CHECKOUT_PAID -> new Shape("A checkout was paid in full", "CheckoutView");
      case CHECKOUT_EXPIRED -> new Shape("A checkout ran out unpaid", "CheckoutView");
      case PURCHASE_GRANTED -> new Shape("A customer owns a product", "PurchaseView");
      case PURCHASE_UPDATED -> new Shape("A refund lowered a purchase's quantity", "PurchaseView");
      case PURCHASE_REVOKED -> new Shape("A customer no longer owns a product", "PurchaseView");
      case COUPON_CREATED -> new Shape("A coupon was made", "CouponView");
      case COUPON_UPDATED -> new Shape("A coupon was edited", "CouponView");
      case COUPON_REDEEMED -> new Shape("A sale with a coupon was paid", "CouponView");
      case TAX_RATE_CREATED -> new Shape("A tax rate was made", "TaxRateView");
      case TAX_RATE_UPDATED -> new Shape("A tax rate was edited", "TaxRateView");
      case ARTICLE_PUBLISHED -> new Shape("An article is out", "ArticleView");
      case SALE_RECORDED ->
          new Shape("A sale raised a counter", "CounterView", Map.of("sale", "object"));
      case COUNTER_ADJUSTED ->
          new Shape(
              "A refund or a correction moved a counter",
              "CounterView",
              Map.of("adjustment", "AdjustmentView"));
      case IMPORT_COMPLETED -> new Shape("An import has looked at every row", "ImportView");
      case IMPORT_FAILED -> new Shape("An import stopped before its end", "ImportView");
      case ENDPOINT_DISABLED -> new Shape("Another endpoint was disabled", "EndpointView");
      case WEBHOOK_TEST ->
          new Shape("You called the test route", "", Map.of("id", "string", "message", "string"));
      case ATTENTION_RAISED -> new Shape("Something needs a person", "AttentionView");
    };
  }
}
