package io.tillhouse.bench.rig;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import io.tillhouse.bench.measure.Load;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A stub of Square that gives the real SDK a successful reply as cheaply as possible. The sandbox
 * is unsuitable here, because it stores state and sends webhooks, which would use the same cores as
 * the product.
 */
public final class SquareStub implements AutoCloseable {
  public static final long AMOUNT = 4900;

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String PAYMENT =
      """
      {"id":"%1$s","created_at":"%5$s","updated_at":"%5$s","amount_money":{"amount":4900,"currency":"USD"},\
      "total_money":{"amount":4900,"currency":"USD"},"approved_money":{"amount":4900,"currency":"USD"},\
      "status":"COMPLETED","delay_duration":"PT168H","delay_action":"CANCEL","source_type":"CARD",\
      "card_details":{"status":"CAPTURED","card":{"card_brand":"VISA","last_4":"1111","exp_month":11,\
      "exp_year":2031,"fingerprint":"sq-1-%1$s","card_type":"CREDIT","prepaid_type":"NOT_PREPAID","bin":"411111"},\
      "entry_method":"KEYED","cvv_status":"CVV_ACCEPTED","avs_status":"AVS_ACCEPTED",\
      "statement_description":"SQ *TIDE SCHOOL","card_payment_timeline":{"authorized_at":"%5$s","captured_at":"%5$s"}},\
      "location_id":"%2$s","order_id":"%3$s","reference_id":"%4$s","receipt_number":"ABCD",\
      "receipt_url":"https://example.com/receipt/%1$s","version_token":"%1$s"}""";

  private final AtomicLong charges = new AtomicLong();
  private final Listener listener;
  private volatile Duration delay = Duration.ZERO;
  private volatile Call lastCharge = new Call(0, 0);

  /**
   * The time span of one charge, from when the whole request has arrived until the reply is sent.
   */
  public record Call(long startNanos, long endNanos) {}

  SquareStub() throws IOException {
    listener = new Listener(this::answer);
  }

  /** The webhook that Square sends when a buyer pays a payment link in full. */
  static String paidWebhook(String location, String orderId) {
    return """
        {"merchant_id":"M%1$s","type":"payment.updated","event_id":"event-%2$s","created_at":"%3$s",\
        "data":{"type":"payment","id":"paid-%2$s","object":{"payment":%4$s}}}"""
        .formatted(
            location,
            orderId,
            Instant.now(),
            payment("paid-" + orderId, location, orderId, "none"));
  }

  public void delayChargesBy(Duration overEachCharge) {
    delay = overEachCharge;
  }

  public long charges() {
    return charges.get();
  }

  public Call lastCharge() {
    return lastCharge;
  }

  String url() {
    return listener.url();
  }

  @Override
  public void close() {
    listener.close();
  }

  private String answer(HttpExchange request, String body) throws IOException {
    String path = request.getRequestURI().getPath();
    if (path.startsWith("/v2/locations/")) {
      return """
          {"location":{"id":"%1$s","merchant_id":"M%1$s","currency":"USD","status":"ACTIVE",\
          "capabilities":["CREDIT_CARD_PROCESSING"]}}"""
          .formatted(path.substring(path.lastIndexOf('/') + 1));
    }
    return switch (request.getRequestMethod() + " " + path) {
      case "POST /v2/payments" -> charge(body);
      case "POST /v2/customers" -> "{\"customer\":{\"id\":\"%s\"}}".formatted(UUID.randomUUID());
      case "POST /v2/online-checkout/payment-links" ->
          """
          {"payment_link":{"id":"%1$s","version":1,"order_id":"%1$s","url":"https://example.com/%1$s"}}"""
              .formatted(UUID.randomUUID());
      default -> "{}"; // The lists that reconciliation fetches.
    };
  }

  private String charge(String body) throws IOException {
    long start = System.nanoTime();
    JsonNode request = JSON.readTree(body);
    String id = "charge-" + charges.incrementAndGet();
    String payment =
        payment(
            id,
            request.path("location_id").asText(),
            "order-" + id,
            request.path("reference_id").asText());
    Load.pause(delay.minusNanos(System.nanoTime() - start));
    lastCharge = new Call(start, System.nanoTime());
    return "{\"payment\":" + payment + "}";
  }

  private static String payment(String id, String location, String orderId, String reference) {
    return PAYMENT.formatted(id, location, orderId, reference, Instant.now().toString());
  }
}
