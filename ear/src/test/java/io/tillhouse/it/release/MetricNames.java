package io.tillhouse.it.release;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.Receiver;
import io.tillhouse.it.harness.Server;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.io.IOException;
import java.net.URI;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The metrics with their types and labels, and the label values that an alert could name. */
final class MetricNames {
  private static final Pattern LABEL = Pattern.compile("(\\w+)=\"([^\"]*)\"");
  private static final String LINUX_ONLY = ".*process_(resident|virtual)_memory.*";

  private MetricNames() {}

  /**
   * Many metrics appear only with their first sample, so this makes the server do one of
   * everything.
   */
  static Names of(Server server) throws IOException {
    SquareMerchant square = App.newMerchant(server, "USD");
    App app = App.sellingThrough(server, square);
    try (Receiver receiver = new Receiver()) {
      receiver.answerNext(500);
      app.post("/webhooks/endpoints", "{'url':'%s','retry_schedule':[0]}", receiver.url())
          .expect(201);
      app.charge(100, "cnon:card-nonce-declined").expect(402);
      square.rateLimitNext(CREATE_PAYMENT);
      square.badGatewayOnNext(CREATE_PAYMENT);
      app.awaitPayment(app.charge(100, square.cardToken()).id(), "completed");
      square.dropNextReplyTo(CREATE_PAYMENT);
      app.awaitPayment(app.charge(100, square.cardToken()).id(), "completed");
      square.awaitWebhooks();
      eventually(
          () -> assertThat(app.each("/webhooks/deliveries", "status")).containsOnly("delivered"));
    }
    Answer counter = app.post("/counters", "{'name':'All','amount_per_item':1,'currency':'USD'}");
    URI.create(counter.text("url")).toURL().openStream().close();
    URI.create(counter.text("url") + "/events").toURL().openStream().close();
    eventually(() -> new Client(server, null).get("/health").expect(200));

    String scrape = Client.operatorOf(server).get("/metrics").expect(200).body();
    return Names.of(
        scrape
            .lines()
            .flatMap(MetricNames::namesIn)
            .filter(name -> !name.matches(LINUX_ONLY))
            .toList());
  }

  private static Stream<String> namesIn(String line) {
    if (line.startsWith("#")) {
      return line.startsWith("# TYPE ")
          ? Stream.of(line.substring("# TYPE ".length()))
          : Stream.empty();
    }
    String metric = line.split("[{ ]")[0];
    return LABEL
        .matcher(line)
        .results()
        .map(
            label ->
                metric + "{" + label.group(hasFixedValues(metric, label.group(1)) ? 0 : 1) + "}");
  }

  private static boolean hasFixedValues(String metric, String label) {
    return metric.startsWith("tillhouse_") && !label.matches("host|status");
  }
}
