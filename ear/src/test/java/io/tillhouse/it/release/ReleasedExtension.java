package io.tillhouse.it.release;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.COMPLETE_PAYMENT;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.harness.Archive;
import io.tillhouse.it.harness.Server;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Runs {@code example.extension}, a paid action and a provider that were written against the
 * released Java names. The build compiles them against the current names, and they are never
 * edited.
 */
final class ReleasedExtension {
  private static final String PACKAGE = "example/extension";
  private static final String KEY = "gift-key";
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private ReleasedExtension() {}

  /**
   * Returns the current build with the extension installed as the manual describes, with its route
   * in the API's WAR.
   */
  static Archive builtIn(Path folder) throws IOException {
    Archive archive = Archive.linked(folder);
    try (FileSystem ear = FileSystems.newFileSystem(archive.root().resolve("lib/tillhouse.ear"));
        FileSystem catalog = FileSystems.newFileSystem(ear.getPath("catalog-ejb.jar"));
        FileSystem api = FileSystems.newFileSystem(ear.getPath("webhooks-war.war"));
        Stream<Path> classes = Files.list(Path.of("target/test-classes", PACKAGE))) {
      for (Path file : classes.toList()) {
        String name = file.getFileName().toString();
        Path into =
            name.contains("Servlet")
                ? api.getPath("WEB-INF/classes", PACKAGE)
                : catalog.getPath(PACKAGE);
        Files.copy(file, Files.createDirectories(into).resolve(name));
      }
    }
    return archive;
  }

  static void assertWorksOn(Server server) throws Exception {
    SquareMerchant square = App.newMerchant(server, "USD");
    App app = App.sellingThrough(server, square);
    thePaidActionSellsThroughSquare(app, square);
    theProviderIsSetUpChargedAndHeard(app);
    assertThat(
            Client.operatorOf(server)
                .get("/audit?tenant_id=" + app.tenantId())
                .json()
                .path("differences"))
        .isEmpty();
    assertThat(server.log()).doesNotContain(" ERROR ");
  }

  private static void thePaidActionSellsThroughSquare(App app, SquareMerchant square)
      throws Exception {
    assertThat(book(app, "A1", "cnon:card-nonce-declined")).isEqualTo("402 card_declined");
    assertThat(book(app, "A1", square.cardToken()))
        .matches("pay_\\w+ COMPLETED 1800 of 1800 by square");
    assertThat(book(app, "A1", square.cardToken())).isEqualTo("409 seat_taken");
    assertThat(square.capturedAmounts()).containsExactly(usd(1800));

    square.badGatewayOnNext(COMPLETE_PAYMENT);
    String payment = book(app, "A2", square.cardToken()).split(" ")[0];
    app.awaitPayment(payment, "completed");
    assertThat(seat(app, "A2")).isEqualTo("booked");

    app.refundAll(payment).expect(201);
    eventually(() -> assertThat(seat(app, "A2")).isEqualTo("free"));
  }

  private static void theProviderIsSetUpChargedAndHeard(App app) throws Exception {
    app.put("/providers/giftcards", "{'secret_key':'%s'}", KEY).expect(200);
    app.addCourse("tides", 4900, "USD");
    assertThat(
            app.buy("tides", "u1", "gift:empty")
                .expectProblem(402, "card_declined")
                .text("decline_code"))
        .isEqualTo("insufficient_funds");

    assertThat(book(app, "B1", "gift:full"))
        .matches("pay_\\w+ COMPLETED 1800 of 1800 by giftcards");
    assertThat(seat(app, "B1")).isEqualTo("booked");

    String refunded =
        "{'refunded':'%s'}".formatted(app.list("/payments").get(0).text("provider_payment_id"));
    Client anyone = new Client(app.server(), null);
    anyone.withHeader("x-gift-key", "wrong").post("/webhooks/giftcards", refunded).expect(401);
    anyone.withHeader("x-gift-key", KEY).post("/webhooks/giftcards", refunded).expect(200);
    eventually(() -> assertThat(seat(app, "B1")).isEqualTo("free"));
  }

  private static String book(App app, String seat, String token) throws Exception {
    return send(app, "POST", "seat=" + seat + "&token=" + token);
  }

  private static String seat(App app, String seat) throws Exception {
    return send(app, "GET", "seat=" + seat);
  }

  private static String send(App app, String method, String query) throws Exception {
    URI url = URI.create(app.server().url() + "/api/seats?tenant=" + app.tenantId() + "&" + query);
    return HTTP.send(
            HttpRequest.newBuilder(url).method(method, BodyPublishers.noBody()).build(),
            BodyHandlers.ofString())
        .body();
  }
}
