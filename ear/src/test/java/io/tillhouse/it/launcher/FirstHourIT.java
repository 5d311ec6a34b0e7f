package io.tillhouse.it.launcher;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.Contract;
import io.tillhouse.it.browser.Chromium;
import io.tillhouse.it.harness.Launch;
import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.it.harness.OnlyOnH2;
import io.tillhouse.it.harness.Standalone;
import io.tillhouse.it.harness.TestRun;
import io.tillhouse.launcher.node.Keys;
import io.tillhouse.sandbox.api.Operation;
import io.tillhouse.sandbox.testing.Mailbox;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;

/** What a newcomer does with {@code ./tillhouse dev}, on one server because a start is slow. */
@OnlyOnH2
@Standalone
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FirstHourIT {
  private static final Path ROOT = TestRun.HOME.root();

  @AutoClose
  private final LaunchedServer dev =
      LaunchedServer.dev().with("TILLHOUSE_PROVIDER_TIMEOUT", "PT20S");

  @BeforeAll
  void start() {
    dev.start();
  }

  @Test
  void theReadmesWalkThroughPrintsWhatItSays() throws IOException {
    String readme = Files.readString(ROOT.resolve("README.md"));
    String script = readme.replaceFirst("(?s).*## A first payment.*?```sh\n(.*?)```.*", "$1");
    List<String> promised =
        script
            .lines()
            .filter(line -> line.startsWith("# {"))
            .map(line -> line.substring(2))
            .toList();

    Launch shell =
        Launch.of(
            Path.of("sh"),
            List.of("-e", "-c", script.replace("http://127.0.0.1:8080", dev.url().toString())),
            dev.folder(),
            Map.of("KEY", dev.printed("API key")));

    assertThat(shell.awaitExit()).isZero();
    assertThat(promised).hasSizeGreaterThan(2);
    assertThat(shell.output())
        .containsSubsequence(
            promised.stream().flatMap(line -> Stream.of(line.split("…"))).toList());
    assertThat(square().capturedAmounts()).containsOnlyOnce(usd(1900));
  }

  @Test
  void theExampleAppUnlocksOnASignedWebhookAndLocksOnARefund() throws Exception {
    assumeTrue(TestRun.onPath("node").isPresent(), "The example needs Node on PATH.");
    String port = String.valueOf(TestRun.freePort());
    URI shop = URI.create("http://127.0.0.1:" + port + "/");
    Map<String, String> settings =
        Map.of(
            "PORT",
            port,
            "TILLHOUSE_URL",
            dev.url().toString(),
            "TILLHOUSE_API_KEY",
            dev.printed("API key"),
            "TILLHOUSE_WEBHOOK_SECRET",
            dev.printed("Webhook secret"));
    HttpClient buyer =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();
    Callable<String> page =
        () ->
            buyer
                .send(
                    HttpRequest.newBuilder(shop.resolve("?paid")).build(), BodyHandlers.ofString())
                .body();

    try (var app =
            Launch.of(
                Path.of("node"),
                List.of(ROOT.resolve("examples/app/server.mjs").toString()),
                dev.folder(),
                settings);
        var listen = dev.begin("listen", "--forward-to", shop + "webhooks")) {
      app.awaitOutput("ready");
      listen.awaitOutput("Forwarding");
      String checkout =
          buyer
              .send(post(shop.resolve("buy")).build(), BodyHandlers.discarding())
              .headers()
              .firstValue("Location")
              .orElseThrow();
      var forged =
          post(shop.resolve("webhooks"))
              .header("webhook-id", "evt_1")
              .header("webhook-timestamp", String.valueOf(Instant.now().getEpochSecond()))
              .header("webhook-signature", "v1," + Keys.base64(32));
      assertThat(buyer.send(forged.build(), BodyHandlers.discarding()).statusCode()).isEqualTo(401);
      assertThat(page.call()).contains("Confirming").doesNotContain("Unlocked");

      square().pay(checkout);

      eventually(() -> assertThat(page.call()).contains("Unlocked"));
      eventually(() -> assertThat(listen.output()).containsPattern("purchase.granted .* -> 204"));
      assertThat(square().capturedAmounts()).containsOnlyOnce(usd(1200));

      String payment = app().only("/purchases?product_id=star-guide").text("payment_id");
      app().underNewKey().post("/payments/" + payment + "/refunds", "{}").expect(201);
      eventually(() -> assertThat(page.call()).doesNotContain("Unlocked"));
    }
  }

  @Test
  void everyEventCanBeTriggeredAndIsAsTheDocumentDescribesIt() {
    Contract contract = new Contract(dev);
    List<String> names =
        contract
            .document
            .path("webhooks")
            .propertyStream()
            .map(Map.Entry::getKey)
            .filter(name -> !name.equals("webhook.test"))
            .toList();

    try (var listen = dev.begin("listen", "--json").awaitOutput("Listening")) {
      var triggered =
          dev.run(Stream.concat(Stream.of("trigger"), names.stream()).toArray(String[]::new));

      assertThat(triggered.exitCode()).as(triggered.output()).isZero();
      List<String> ids =
          Pattern.compile("evt_\\w+")
              .matcher(triggered.output())
              .results()
              .map(id -> id.group())
              .toList();
      assertThat(ids).hasSameSizeAs(names);
      eventually(() -> assertThat(listen.output()).contains(ids));
      List<JsonNode> heard =
          listen
              .output()
              .lines()
              .filter(line -> line.matches("\\{.*}"))
              .map(Answer::parse)
              .toList();
      assertThat(heard).map(event -> event.path("id").asText()).doesNotHaveDuplicates();
      assertThat(heard).map(event -> event.path("type").asText()).containsAll(names);
      assertThat(heard).allSatisfy(event -> assertThat(contract.breachesByEvent(event)).isEmpty());
    }
    assertThat(dev.run("trigger", "payment.paid").output())
        .hasLineCount(1)
        .contains("payment.paid is no event");
  }

  @Test
  void aReceiptEndsInTheMailboxWhoseAddressIsPrinted() {
    SquareMerchant square = App.newMerchant(dev, "USD");
    App seller = App.sellingThrough(dev, square);
    seller.addCourse("tides", 4900, "USD");
    seller.patch("/settings", "{'emails':{'receipt':true}}").expect(200);

    seller.buy("tides", "reader", square.cardToken()).expect(201);

    eventually(
        () ->
            assertThat(Mailbox.at(dev.sandboxUrl()).to("reader@example.com"))
                .singleElement()
                .satisfies(mail -> assertThat(mail.html()).contains("$49.00")));
    assertThat(dev.output()).contains(dev.sandboxUrl() + "/mailbox");
  }

  @Test
  void theDoctorNamesWhatIsWrongAndWhatToDo() {
    SquareMerchant square = App.newMerchant(dev, "USD");
    App seller = App.sellingThrough(dev, square);
    var well = dev.run("doctor", "--tenant", seller.tenantId());
    assertThat(well.output())
        .contains("database", "keys", "public URL", "The credentials work")
        .doesNotContain("->");
    assertThat(well.exitCode()).isZero();

    new Client(dev, null)
        .withHeader("x-square-hmacsha256-signature", "wrong")
        .post(
            "/webhooks/square",
            "{'merchant_id':'%s'}",
            seller.get("/providers/square").text("merchant_id"))
        .expect(401);
    square.revokeToken(square.accessToken());
    var ill = dev.run("doctor");

    assertThat(ill.output())
        .containsPattern("broken .*" + seller.tenantId() + ".*401")
        .contains("save new credentials", "Webhooks refused: 1", "Copy the signature key")
        .doesNotContain(square.accessToken());
    assertThat(ill.exitCode()).isEqualTo(1);
  }

  @Test
  void theSelfTestShowsItsProgressAndExitsWith1IfACheckFails() {
    SquareMerchant square = App.newMerchant(dev, "USD");
    String tenant = App.sellingThrough(dev, square).tenantId();
    assertThat(dev.succeed("selftest", "--tenant", tenant, "--check", "charge,link"))
        .containsSubsequence(
            "[ 2/4] ok       square.charge", "ok       square.link: A link", "4 ok, 0 failed");

    square.declineNext(Operation.CREATE_PAYMENT);
    var failed =
        dev.run(
            "selftest", "--tenant", tenant, "--provider", "square", "--check", "charge", "--json");

    assertThat(failed.exitCode()).isEqualTo(1);
    JsonNode checks =
        Answer.parse(failed.output().substring(failed.output().indexOf('{'))).path("checks");
    assertThat(checks)
        .map(check -> check.path("status").asText())
        .containsExactly("ok", "failed", "ok");
    assertThat(checks.at("/1/name").asText()).isEqualTo("square.charge");
    assertThat(checks.at("/1/detail").asText())
        .contains("Expected:", "GENERIC_DECLINE", "If it fails:");
  }

  @Test
  @ExtendWith(Chromium.class)
  void theApiReferenceCanBeBrowsed(Page page) {
    page.navigate(dev.printed("API reference"));
    page.locator(".opblock-tag[data-tag=Payments]").click();
    page.getByText("Charge or hold a card").click();

    PlaywrightAssertions.assertThat(page.locator(".opblock.is-open"))
        .containsText("cnon:card-nonce-ok");
    PlaywrightAssertions.assertThat(page.locator(".opblock.is-open")).containsText("card_declined");

    page.getByText("Schema", new Page.GetByTextOptions().setExact(true)).first().click();
    PlaywrightAssertions.assertThat(page.locator(".opblock.is-open")).containsText("NewPayment");

    PlaywrightAssertions.assertThat(page.getByText("A customer no longer owns a product"))
        .isVisible();
  }

  private Client app() {
    return new Client(dev, dev.printed("API key"));
  }

  private SquareMerchant square() {
    String merchant = app().get("/providers/square").text("merchant_id");
    return SquareMerchant.all(dev.sandboxUrl()).stream()
        .filter(each -> each.merchantId().equals(merchant))
        .findAny()
        .orElseThrow();
  }

  private static HttpRequest.Builder post(URI url) {
    return HttpRequest.newBuilder(url).POST(BodyPublishers.ofString("{}"));
  }
}
