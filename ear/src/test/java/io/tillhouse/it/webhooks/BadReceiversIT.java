package io.tillhouse.it.webhooks;

import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import io.tillhouse.it.app.Receiver;
import io.tillhouse.it.app.Story;
import io.tillhouse.it.harness.RunsAlone;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Receivers that misbehave. They are tested all at once, because one of them takes the whole
 * 30-second timeout.
 */
@RunsAlone
class BadReceiversIT extends Story {
  private final Deque<AutoCloseable> servers = new ArrayDeque<>();

  @TempDir Path folder;

  @AfterEach
  void stopServers() throws Exception {
    for (AutoCloseable running : servers) {
      running.close();
    }
  }

  @Test
  void eachIsOneLoggedAttemptAndNoneDelaysAnotherEndpoint() throws Exception {
    Map<String, String> errors =
        Map.of(
            endpoint(receiver(Receiver.HANG).url()), "within 30 seconds",
            endpoint(resetting()), "The connection failed",
            endpoint(selfSigned()), "TLS failed");
    List<String> neverEnding =
        List.of(
            endpoint(receiver(BadReceiversIT::replyForever).url()),
            endpoint(receiver(BadReceiversIT::trickle).url()));
    app.charge(100, "cnon:card-nonce-declined").expect(402);

    aHangingReceiverWithTenThousandWaitingDelaysNobody();

    errors.forEach(
        (id, error) -> {
          eventually(
              () ->
                  assertThat(app.only("/webhooks/deliveries?endpoint_id=" + id).text("status"))
                      .isEqualTo("failed"));
          assertThat(app.only("/webhooks/failed-attempts?endpoint_id=" + id).text("error"))
              .contains(error);
        });
    assertThat(neverEnding)
        .map(id -> app.only("/webhooks/deliveries?endpoint_id=" + id).text("status"))
        .containsOnly("delivered");
  }

  private void aHangingReceiverWithTenThousandWaitingDelaysNobody() {
    Receiver hanging = receiver(Receiver.HANG);
    String slow =
        app.post(
                "/webhooks/endpoints", "{'url':'%s','events':['payment.completed']}", hanging.url())
            .id();
    app.post("/webhooks/endpoints", "{'url':'%s','events':['payment.completed']}", receiver.url())
        .expect(201);
    String event = app.only("/webhooks/events").id();
    String digit = "(values (0), (1), (2), (3), (4), (5), (6), (7), (8), (9))";
    server.sql(
        """
        insert into delivery (id, tenant_id, created_at, row_version, event_id, endpoint_id, name, body, status, attempts, next_attempt_at)
        select concat('dlv_', a.n, b.n, c.n, d.n), e.tenant_id, e.created_at, 0, e.id, ?, 'payment.completed', '{}', 'PENDING', 0, e.created_at
        from event e, %1$s a(n), %1$s b(n), %1$s c(n), %1$s d(n) where e.id = ?
        """
            .formatted(digit),
        slow,
        event);
    hanging.awaitCount(8);

    for (int sent = 1; sent <= 10; sent++) {
      app.charge(100, square.cardToken()).expect(201);
      int count = sent;
      await()
          .atMost(Duration.ofSeconds(3))
          .pollInterval(Duration.ofMillis(10))
          .until(() -> receiver.all().size() == count);
    }

    assertThat(hanging.all()).as("calls in flight").hasSize(8);
    assertThat(
            server.sql(
                "select id from delivery where endpoint_id = ? and status = 'PENDING'", slow))
        .hasSize(10_010);
    app.delete("/webhooks/endpoints/" + slow).expect(200);
    server.sql("delete from delivery where endpoint_id = ? and attempts = 0", slow);
  }

  private String endpoint(String url) {
    return app.post(
            "/webhooks/endpoints",
            "{'url':'%s','events':['payment.failed'],'retry_schedule':[]}",
            url)
        .expect(201)
        .id();
  }

  private Receiver receiver(HttpHandler behaviour) {
    Receiver started = new Receiver();
    started.behave(behaviour);
    servers.add(started);
    return started;
  }

  private static void replyForever(HttpExchange exchange) throws IOException {
    exchange.sendResponseHeaders(200, 0);
    while (!Thread.currentThread().isInterrupted()) {
      exchange.getResponseBody().write(new byte[65_536]);
    }
  }

  private static void trickle(HttpExchange exchange) throws IOException {
    exchange.sendResponseHeaders(200, 0);
    while (!Thread.currentThread().isInterrupted()) {
      exchange.getResponseBody().write('.');
      exchange.getResponseBody().flush();
      LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
    }
  }

  private String resetting() throws IOException {
    ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    servers.add(listener);
    new Thread(
            new FutureTask<>(
                () -> {
                  try (Socket socket = listener.accept()) {
                    socket.setSoLinger(true, 0);
                    return socket.getInputStream().read();
                  }
                }))
        .start();
    return "http://127.0.0.1:" + listener.getLocalPort();
  }

  private String selfSigned() throws Exception {
    Path store = folder.resolve("receiver.p12");
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    Process made =
        new ProcessBuilder(
                keytool,
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=receiver",
                "-ext",
                "SAN=IP:127.0.0.1",
                "-keystore",
                store.toString(),
                "-storepass",
                "receiver")
            .start();
    assertThat(made.waitFor()).isZero();
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(
        KeyStore.getInstance(store.toFile(), "receiver".toCharArray()), "receiver".toCharArray());
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(keys.getKeyManagers(), null, null);
    HttpsServer https =
        HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    https.setHttpsConfigurator(new HttpsConfigurator(tls));
    https.createContext("/", exchange -> exchange.sendResponseHeaders(200, -1));
    https.start();
    servers.add(() -> https.stop(0));
    return "https://127.0.0.1:" + https.getAddress().getPort();
  }
}
