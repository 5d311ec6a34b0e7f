package io.tillhouse.it.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.Story;
import io.tillhouse.it.harness.OnlyInFullRun;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** More slow clients than there are request threads stop nobody else. */
class SlowClientsIT extends Story {

  private static final int CLIENTS = 140;
  private static final String FORM = "Content-Type: application/x-www-form-urlencoded";

  private final List<RawRequest> slow = new ArrayList<>();

  @AfterEach
  void hangUp() throws IOException {
    for (RawRequest request : slow) {
      request.close();
    }
  }

  @Test
  void unfinishedBodiesOnAnyRoute() throws IOException {
    for (int i = 0; i < CLIENTS; i++) {
      begin("POST", "/api/v1/webhooks/square", "Content-Length: 1000");
      begin("POST", "/api/v1/payments", "Transfer-Encoding: chunked");
      begin("POST", "/api/v1/webhooks/square", "Content-Length: 1000000");
      begin("POST", "/shop/signed-out", "Content-Length: 3");
      begin("GET", "/api/reference.js", "Content-Length: 1000");
    }

    assertOthersAreServed();

    assertThat(slow.get(3).send("=1").head()).startsWith("HTTP/1.1 200");
  }

  @Test
  @OnlyInFullRun
  void answersThatAreNotRead() throws IOException {
    String again = "GET /api/v1/openapi.json HTTP/1.1\r\nHost: localhost\r\n\r\n";
    for (int i = 0; i < CLIENTS; i++) {
      slow.add(new RawRequest(server, "GET", "/api/v1/openapi.json").send(again.repeat(20)));
    }
    for (RawRequest request : slow) {
      request.head();
    }

    assertOthersAreServed();
  }

  @Test
  @OnlyInFullRun
  void slowBodiesAndHeadersAreGivenUpOn() throws IOException {
    try (Socket headers = new Socket(server.url().getHost(), server.url().getPort())) {
      headers.setSoTimeout(45_000);
      headers.getOutputStream().write('G');
      RawRequest webhook = begin("POST", "/api/v1/webhooks/square", "Content-Length: 1000");
      RawRequest form = begin("POST", "/admin/sign-in", "Content-Length: 1000");

      assertThat(webhook.answer()).startsWith("HTTP/1.1 408").contains("request_timeout");
      assertThat(form.answer()).startsWith("HTTP/1.1 408");
      assertThat(headers.getInputStream().read()).isEqualTo(-1);
    }
  }

  private RawRequest begin(String method, String path, String length) throws IOException {
    slow.add(new RawRequest(server, method, path, FORM, length).send("a"));
    return slow.get(slow.size() - 1);
  }

  /** The limit is below the bodies' deadline, after which any thread would be free again. */
  private void assertOthersAreServed() {
    String event = eventAbout(square.ringUpTillSale(350), "till");
    assertTimeoutPreemptively(
        Duration.ofSeconds(10),
        () -> {
          new Client(server, null).get("/health/live").expect(200);
          deliver(square, event).expect(200);
        });
  }
}
