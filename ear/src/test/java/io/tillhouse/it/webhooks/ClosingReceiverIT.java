package io.tillhouse.it.webhooks;

import static io.tillhouse.it.app.Timing.eventually;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Story;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A healthy receiver that closes its connection after each answer, without saying so. */
class ClosingReceiverIT extends Story {
  private static final int EVENTS = 20;

  private final List<String> eventIds = new CopyOnWriteArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"HTTP/1.0", "HTTP/1.1"})
  void eachEventTakesOneAttempt(String protocol) throws IOException {
    try (var listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
      new Thread(new FutureTask<>(() -> serve(listener, protocol))).start();
      app.post(
              "/webhooks/endpoints",
              "{'url':'http://127.0.0.1:%d/','events':['payment.completed']}",
              listener.getLocalPort())
          .expect(201);

      for (int i = 0; i < EVENTS; i++) {
        app.charge(100, "cnon:card-nonce-ok").expect(201);
      }

      eventually(
          () ->
              assertThat(app.each("/webhooks/deliveries", "status"))
                  .hasSize(EVENTS)
                  .containsOnly("delivered"));
      assertThat(app.list("/webhooks/deliveries"))
          .allMatch(delivery -> delivery.json().path("attempts").size() == 1);
      assertThat(eventIds).hasSize(EVENTS).doesNotHaveDuplicates();
    }
  }

  private boolean serve(ServerSocket listener, String protocol) throws IOException {
    while (!listener.isClosed()) {
      try (Socket socket = listener.accept()) {
        var in = new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1));
        long length = 0;
        for (String line; (line = in.readLine()) != null && !line.isEmpty(); ) {
          String header = line.toLowerCase(Locale.ROOT);
          if (header.startsWith("content-length: ")) {
            length = Long.parseLong(header.substring(header.indexOf(' ') + 1));
          } else if (header.startsWith("webhook-id: ")) {
            eventIds.add(header);
          }
        }
        assertThat(in.skip(length)).isEqualTo(length);
        String reply = protocol + " 200 OK\r\nContent-Length: 0\r\n\r\n";
        socket.getOutputStream().write(reply.getBytes(ISO_8859_1));
      }
    }
    return true;
  }
}
