package io.tillhouse.it.campaign;

import com.sun.net.httpserver.HttpExchange;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Receiver;
import io.tillhouse.it.harness.Server;
import io.tillhouse.sandbox.testing.MerchantWebhooks;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** One tenant, with its accounts at both providers and its app's webhook receiver. */
final class Seller implements AutoCloseable {
  static final long ARTICLE_PRICE = 500;
  private static final int FAILING_PERCENT = 10;

  /** Longer than the servers wait for a provider. */
  private static final Duration HANG = Duration.ofSeconds(3);

  final App app;
  final SquareMerchant square;
  final PaystackBusiness paystack;

  /** The ids of the events that the receiver has answered with 200. */
  final Set<String> heard = ConcurrentHashMap.newKeySet();

  final Receiver receiver = new Receiver();
  final AtomicInteger acceptedDeliveries = new AtomicInteger();
  private volatile boolean receiverFlapping;

  /**
   * With {@code flipped}, both sandbox providers use the alternative behaviour wherever the real
   * provider's behaviour is uncertain. With {@code feesOnBuyer}, Paystack adds its fee to each
   * price.
   */
  Seller(Server server, boolean flipped, boolean feesOnBuyer) {
    square = App.newMerchant(server, "USD");
    app = App.sellingThrough(server, square);
    paystack = app.connectPaystack("NGN");
    if (flipped) {
      square.flipAllSwitches();
      paystack.flipAllSwitches();
    }
    if (feesOnBuyer) {
      paystack.passFeesToBuyer();
    }
    app.sellArticlesAt(ARTICLE_PRICE);
    app.post(
            "/webhooks/endpoints",
            "{'url':'%s','retry_schedule':%s}",
            receiver.url(),
            IntStream.rangeClosed(1, 30).map(attempt -> Math.min(attempt, 4)).boxed().toList())
        .expect(201);
    receiver.behave(this::receive);
    app.put("/tax-rates/vat", "{'name':'VAT','percent':'10','inclusive':true}").expect(201);
  }

  void startFaults(Random dice) {
    square.failAtRandom(FAILING_PERCENT, dice.nextLong(), HANG);
    paystack.failAtRandom(FAILING_PERCENT, dice.nextLong(), HANG);
  }

  /**
   * Chooses again, at random, what happens to each provider's webhooks and whether the receiver is
   * healthy.
   */
  void changeFaults(Random dice) {
    for (MerchantWebhooks webhooks : List.of(square, paystack)) {
      webhooks.deliverWebhooksNormally();
      switch (dice.nextInt(4)) {
        case 0 -> webhooks.repeatWebhooks(3);
        case 1 -> webhooks.swapWebhooks();
        case 2 -> webhooks.loseWebhooks();
        default -> {}
      }
    }
    receiverFlapping = dice.nextInt(3) == 0;
  }

  void stopFaults() {
    square.clearFaults();
    paystack.clearFaults();
    square.deliverWebhooksNormally();
    paystack.deliverWebhooksNormally();
    receiverFlapping = false;
  }

  @Override
  public void close() {
    square.loseWebhooks();
    paystack.loseWebhooks();
    receiver.close();
  }

  /**
   * While the receiver is flapping, a third of the deliveries succeed, a third get a 500, and a
   * third get a closed connection.
   */
  private void receive(HttpExchange exchange) throws IOException {
    int luck = receiverFlapping ? ThreadLocalRandom.current().nextInt(3) : 0;
    if (luck == 0) {
      heard.add(exchange.getRequestHeaders().getFirst("webhook-id"));
      acceptedDeliveries.incrementAndGet();
      exchange.sendResponseHeaders(200, -1);
    } else if (luck == 1) {
      exchange.sendResponseHeaders(500, -1);
    }
  }
}
