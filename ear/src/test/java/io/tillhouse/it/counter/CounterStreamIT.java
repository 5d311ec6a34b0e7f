package io.tillhouse.it.counter;

import static io.tillhouse.it.app.Timing.eventually;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a counter's public event stream contains, and how many clients may read it. */
class CounterStreamIT extends CafeStory {
  @Test
  void neitherThePageNorTheStreamTellsOfTheBuyer() {
    Answer counter = countEverything(app);
    try (StreamReader stream = new StreamReader(counter)) {
      JsonNode payment = square.pay(app.checkOut("tides", "lovelace").text("url"));
      stream.awaitTotal("$0.10");

      Answer page = StreamReader.fetch(counter.text("url")).expect(200);
      assertThat(page.body()).contains("$0.10");
      assertThat(page.header("Set-Cookie")).isNull();
      assertThat(page.header("Content-Security-Policy"))
          .contains("default-src 'none'", "script-src 'self';")
          .doesNotContain("unsafe");
      assertThat(page.body() + stream.boards())
          .doesNotContain(
              "lovelace",
              "Reading tides",
              "49.00",
              payment.path("id").asText(),
              payment.path("order_id").asText(),
              app.tenantId());
      assertThat(stream.boards().get(0).fieldNames())
          .toIterable()
          .containsExactlyInAnyOrder(
              "name",
              "message",
              "total",
              "item_count",
              "tally",
              "pledge",
              "goal",
              "percent",
              "closed");
    }
  }

  @Test
  void aQuietStreamHasAHeartbeat() {
    try (StreamReader stream = new StreamReader(countCoffees())) {
      eventually(() -> assertThat(stream.boards()).hasSize(2));

      assertThat(stream.boards().get(1)).isEqualTo(stream.boards().get(0));
    }
  }

  /** The test opens more idle streams than the server has request threads. */
  @Test
  void viewersThatReadNothingHoldNobodyUpAndAreCapped() throws IOException {
    Answer counter = countCoffees();
    List<Socket> idle = new ArrayList<>();
    try (StreamReader stream = new StreamReader(counter)) {
      while (idle.size() < 249) {
        idle.add(open(URI.create(counter.text("url") + "/events")));
      }
      for (Socket socket : idle) {
        assertThat(
                new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII))
                    .readLine())
            .isEqualTo("HTTP/1.1 200 OK");
      }

      assertThat(
              StreamReader.fetch(counter.text("url") + "/events").expect(503).header("Retry-After"))
          .isEqualTo("5");
      try (StreamReader elsewhere = new StreamReader(countEverything(app))) {
        square.ringUp(coffees(2));
        stream.awaitTotal("$2.00");
        elsewhere.awaitTotal("$0.20");
      }
    } finally {
      for (Socket socket : idle) {
        socket.close();
      }
    }

    // The server notices that a client has gone only when it writes to the client.
    eventually(
        () -> {
          square.ringUp(coffees(1));
          try (StreamReader next = new StreamReader(counter)) {
            assertThat(next.status()).isEqualTo(200);
          }
        });
  }

  private static Socket open(URI url) throws IOException {
    Socket socket = new Socket(url.getHost(), url.getPort());
    socket.setSoTimeout(30_000);
    String request =
        "GET " + url.getPath() + " HTTP/1.1\r\nHost: " + url.getAuthority() + "\r\n\r\n";
    socket.getOutputStream().write(request.getBytes(US_ASCII));
    return socket;
  }
}
