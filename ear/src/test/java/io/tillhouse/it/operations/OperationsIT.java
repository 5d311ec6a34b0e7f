package io.tillhouse.it.operations;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.it.app.Timing.meanwhile;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.api.Operation.GET_PAYMENT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.Receiver;
import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.it.harness.OnlyOnPostgres;
import io.tillhouse.it.harness.Standalone;
import io.tillhouse.sandbox.api.Fault;
import io.tillhouse.sandbox.testing.Amount;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.io.IOException;
import java.net.URI;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** One server, which waits for providers as long as these tests need. The last of them stops it. */
@Standalone
@OnlyOnPostgres
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OperationsIT {
  private static final String CARD = "cnon:card-nonce-ok";
  private static final int MORE_THAN_THE_THREADS = 140;
  private static final int PLACES_OF_A_TENANT = 72;

  @AutoClose private static final LaunchedServer SERVER = LaunchedServer.serve();

  @AutoClose private final Receiver receiver = new Receiver();
  private final Client anyone = new Client(SERVER, null);
  private final SquareMerchant square = App.newMerchant(SERVER, "USD");
  private final App app = App.sellingThrough(SERVER, square);

  @BeforeAll
  static void start() {
    SERVER
        .with("TILLHOUSE_PROVIDER_TIMEOUT", "PT2M")
        .with("TILLHOUSE_LOG_FORMAT", "json")
        .with("TILLHOUSE_LOG_REQUESTS", true)
        .start();
  }

  @Test
  @Order(1)
  void theMetricsTellHowLongWorkHasBeenUnfinished() {
    List<String> kinds = List.of("payment", "inbox_event", "delivery");
    anyone.get("/metrics").expectProblem(401, "unauthorized");
    app.get("/metrics").expectProblem(401, "unauthorized");
    assertThat(kinds).map(Scrape.of(SERVER)::ageOf).containsOnly(0.0);
    app.post("/webhooks/endpoints", "{'url':'%s','retry_schedule':[400,400]}", receiver.url())
        .expect(201);
    receiver.behave(exchange -> exchange.sendResponseHeaders(500, -1));
    // With its signature key shared, a webhook is believed only once the provider confirms it.
    App.sellingThrough(SERVER, square);
    square.failUntilCleared(GET_PAYMENT, Fault.Kind.BAD_GATEWAY);
    app.charge(100, CARD).expect(201);
    square.awaitWebhooks();
    square.failUntilCleared(CREATE_PAYMENT, Fault.Kind.BAD_GATEWAY);
    app.charge(200, CARD).expect(202);

    app.advanceClock("PT10M");

    Scrape stuck = Scrape.of(SERVER);
    assertThat(kinds).map(stuck::ageOf).allSatisfy(age -> assertThat(age).isBetween(600.0, 660.0));
    assertThat(stuck.get("tillhouse_unfinished{kind=\"payment\"}")).isOne();
    assertThat(stuck.get("tillhouse_database_up")).isOne();
    assertThat(stuck.samples())
        .containsKeys(
            "tillhouse_request_duration_seconds_count{area=\"api\",status=\"202\"}",
            "tillhouse_request_duration_seconds_count{area=\"webhooks\",status=\"200\"}",
            "tillhouse_provider_call_duration_seconds_count{host=\"127.0.0.1\",outcome=\"5xx\"}",
            "tillhouse_delivery_attempts_total{outcome=\"failed\"}",
            "tillhouse_attention_open{reason=\"stuck\"}",
            "jvm_memory_used_bytes{area=\"heap\"}");

    square.clearFaults();
    receiver.behave(Receiver.ACCEPT);
    app.advanceClock("PT10M");

    eventually(() -> assertThat(kinds).map(Scrape.of(SERVER)::ageOf).containsOnly(0.0));
    assertThat(square.capturedAmounts()).hasSize(2);
  }

  @Test
  @Order(2)
  void logLinesAreJsonAndNameTheRequestAndTheTenant() throws IOException {
    square.failNext(CREATE_PAYMENT, Fault.Kind.BAD_GATEWAY, 2);
    Answer payment = app.charge(100, CARD).expect(202);
    URI link =
        URI.create(app.post("/shop-links", "{'customer':%s}", App.customer("u1")).text("url"));
    String pass = header(headOf(link.getRawPath()), "Set-Cookie");
    String page = headOf("/shop/courses", "Cookie: " + pass.split(";")[0]);
    String health = anyone.get("/health/ready").expect(200).header("X-Request-Id");
    app.awaitPayment(payment.id(), "completed");

    assertThat(logged(payment.header("X-Request-Id"), app.tenantId()))
        .anyMatch(message -> message.startsWith("POST /api/v1/payments 202 in"));
    assertThat(logged(header(page, "X-Request-Id"), app.tenantId()))
        .anyMatch(message -> message.startsWith("GET /shop/courses 200 in"));
    assertThat(logged("job_", app.tenantId()))
        .anyMatch(message -> message.startsWith(payment.id() + " will be tried again"));
    assertThat(logged(health, "")).as("no tenant is left on the thread").hasSize(1);
    assertThat(SERVER.output()).contains("\"tenant_id\":\"" + app.tenantId());
    assertThat(SERVER.log()).doesNotContain(link.getRawPath(), CARD);
  }

  @Test
  @Order(3)
  void aHangingProviderTakesOnlyItsTenantsShareOfTheThreads() {
    square.loseWebhooks();
    String earlier = app.charge(100, CARD).expect(201).id();
    square.failUntilCleared(CREATE_PAYMENT, Fault.Kind.PARK_BEFORE);

    var served = start(64, () -> app.charge(100, CARD));
    eventually(() -> assertThat(square.parked(CREATE_PAYMENT)).hasSize(64));
    var more = start(MORE_THAN_THE_THREADS - 64, () -> app.charge(100, CARD));

    eventually(
        () -> assertThat(answered(more)).hasSize(MORE_THAN_THE_THREADS - PLACES_OF_A_TENANT));
    assertThat(answered(more)).containsOnly(202);
    // The background has up to eight more calls hanging, and more rows due behind them.
    assertThat(square.parked(CREATE_PAYMENT)).hasSizeLessThanOrEqualTo(PLACES_OF_A_TENANT + 8);
    for (Answer refused :
        List.of(app.post("/payments/" + earlier + "/sync"), app.connect(square))) {
      assertThat(refused.expectProblem(503, "provider_busy").header("Retry-After")).isEqualTo("1");
    }
    deliverAWebhookOf(square).expect(200);
    assertThat(app.list("/payments?status=pending")).hasSize(MORE_THAN_THE_THREADS);
    assertThat(Scrape.of(SERVER).get("tillhouse_waiting_requests")).isEqualTo(PLACES_OF_A_TENANT);
    anotherTenantTradesAsUsual();

    square.clearFaults();
    square.releaseParked();

    assertThat(served).extracting(answer -> answer.join().status()).containsOnly(201);
    eventually(() -> assertThat(app.list("/payments?status=pending")).isEmpty());
    assertThat(app.list("/payments?status=completed")).hasSize(MORE_THAN_THE_THREADS + 1);
    assertThat(square.capturedAmounts()).hasSize(MORE_THAN_THE_THREADS + 1);
  }

  @Test
  @Order(4)
  void requestsThatWaitForAnothersCallCountTowardsTheShare() {
    square.parkBeforeNext(CREATE_PAYMENT);
    var charge = meanwhile(() -> app.charge(100, CARD));
    square.awaitParked(CREATE_PAYMENT);
    String sync = "/payments/" + app.only("/payments").id() + "/sync";

    var waiters = start(MORE_THAN_THE_THREADS, () -> app.post(sync));

    eventually(
        () ->
            assertThat(answered(waiters)).hasSize(MORE_THAN_THE_THREADS - PLACES_OF_A_TENANT + 1));
    anotherTenantTradesAsUsual();
    square.releaseParked();
    charge.join().expect(201);
    assertThat(waiters).extracting(answer -> answer.join().status()).containsOnly(200);
    assertThat(square.capturedAmounts()).hasSize(1);
    assertThat(Scrape.of(SERVER).get("tillhouse_waiting_requests")).isZero();
  }

  @Test
  @Order(5)
  void withoutItsDatabaseANodeIsLiveButNotReady() throws SQLException {
    String url = SERVER.jdbcUrl();
    String name = url.substring(url.lastIndexOf('/') + 1);
    try (Connection cluster = connect(url.replace(name, "postgres"));
        Statement sql = cluster.createStatement()) {
      sql.execute("alter database " + name + " allow_connections false");
      try {
        sql.execute(
            "select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '%s'"
                .formatted(name));

        anyone.get("/health/ready").expectProblem(503, "database_unavailable");
        anyone.get("/health/live").expect(200);
        assertThat(Scrape.of(SERVER).samples())
            .containsEntry("tillhouse_database_up", 0.0)
            .doesNotContainKey("tillhouse_unfinished{kind=\"payment\"}");
      } finally {
        sql.execute("alter database " + name + " allow_connections true");
      }
    }
    eventually(() -> anyone.get("/health/ready").expect(200));
  }

  @Test
  @Order(6)
  void aConnectionThatBreaksUnderAReadIsAnOutageAndNotAMissingRow() throws SQLException {
    square.loseWebhooks();
    String held = app.hold(500, CARD).expect(201).id();
    String cut =
        "select pg_terminate_backend(pid) from pg_locks where pg_backend_pid() = any(pg_blocking_pids(pid))";
    try (Connection database = connect(SERVER.jdbcUrl());
        Statement sql = database.createStatement()) {
      database.setAutoCommit(false);
      sql.execute("select 1 from payment where id = '%s' for update".formatted(held));

      var cancel = meanwhile(() -> app.post("/payments/" + held + "/cancel"));
      eventually(() -> assertThat(sql.executeQuery(cut).next()).isTrue());

      cancel.join().expectProblem(503, "database_unavailable");
    }
    eventually(() -> app.post("/payments/" + held + "/cancel").expect(200));
    assertThat(square.payments("CANCELED")).hasSize(1);
  }

  @Test
  @Order(7)
  void sigtermFinishesAChargeButWaitsForNoStreamAndNoReceiver() throws Exception {
    int logStart = SERVER.log().length();
    receiver.behave(Receiver.HANG);
    app.post(
            "/webhooks/endpoints",
            "{'url':'%s','events':['payment.completed'],'retry_schedule':[]}",
            receiver.url())
        .expect(201);
    List<RawRequest> streams = new ArrayList<>();
    try {
      fillTheNodeWith(streams);
      app.charge(100, CARD).expect(201);
      receiver.awaitCount(1);
      square.parkBeforeNext(CREATE_PAYMENT);
      var charge = meanwhile(() -> app.charge(200, CARD));
      square.awaitParked(CREATE_PAYMENT);

      var stopped = meanwhile(SERVER::stop);
      eventually(() -> anyone.get("/health/ready").expect(503));
      app.charge(300, CARD).expect(503);
      square.releaseParked();

      assertThat(charge.join().expect(201).text("status")).isEqualTo("completed");
      // A delivery may take 30 seconds, and the server would wait for a stream for over 2 minutes.
      assertThat(stopped).succeedsWithin(Duration.ofSeconds(20));
    } finally {
      for (RawRequest stream : streams) {
        stream.close();
      }
    }
    assertThat(square.capturedAmounts()).extracting(Amount::minorUnits).containsOnly(100L, 200L);
    assertThat(SERVER.log().substring(logStart)).doesNotContain("\"level\":\"ERROR\"");
    try (Connection database = connect(SERVER.jdbcUrl());
        Statement sql = database.createStatement();
        ResultSet owed =
            sql.executeQuery(
                "select count(*) from delivery where status = 'PENDING' and tenant_id = '%s'"
                    .formatted(app.tenantId()))) {
      owed.next();
      assertThat(owed.getInt(1)).as("the delivery that was cut off, and the new one").isEqualTo(2);
    }
  }

  private void fillTheNodeWith(List<RawRequest> streams) throws IOException {
    for (App tenant : List.of(app, App.newTenant(SERVER, "test"))) {
      for (String stream : List.of(newStream(tenant), newStream(tenant))) {
        for (int viewer = 0; viewer < 250; viewer++) {
          streams.add(new RawRequest(SERVER, "GET", stream));
        }
        for (RawRequest wire : streams.subList(streams.size() - 250, streams.size())) {
          assertThat(wire.head()).startsWith("HTTP/1.1 200");
        }
      }
      assertThat(headOf(newStream(tenant))).startsWith("HTTP/1.1 503").contains("Retry-After: 5");
    }
    assertThat(headOf(newStream(App.newTenant(SERVER, "test")))).startsWith("HTTP/1.1 503");
    assertThat(Scrape.of(SERVER).get("tillhouse_counter_streams")).isEqualTo(1000);
  }

  private static String newStream(App tenant) {
    Answer counter =
        tenant
            .post("/counters", "{'name':'All','amount_per_item':10,'currency':'USD'}")
            .expect(201);
    return URI.create(counter.text("url")).getPath() + "/events";
  }

  /** A request that waits for the provider, a webhook, and work that only the background does. */
  private static void anotherTenantTradesAsUsual() {
    SquareMerchant healthy = App.newMerchant(SERVER, "USD");
    App other = App.sellingThrough(SERVER, healthy);
    other.addCourse("tides", 4900, "USD");

    other.charge(100, CARD).expect(201);
    healthy.pay(other.checkOut("tides", "u1").expect(201).text("url"));
    other.awaitOwns("u1", "tides");
    healthy.badGatewayOnNext(CREATE_PAYMENT);
    other.awaitPayment(other.charge(100, CARD).expect(202).id(), "completed");

    assertThat(healthy.capturedAmounts()).hasSize(3);
  }

  private Answer deliverAWebhookOf(SquareMerchant merchant) {
    String body = merchant.events().get(0).toString();
    return anyone
        .withHeader(
            "x-square-hmacsha256-signature", merchant.sign(App.notificationUrl(SERVER), body))
        .send("POST", "/webhooks/square", body.getBytes(UTF_8));
  }

  private static List<CompletableFuture<Answer>> start(int count, Supplier<Answer> request) {
    return Stream.generate(() -> meanwhile(request)).limit(count).toList();
  }

  private static List<Integer> answered(List<CompletableFuture<Answer>> requests) {
    return requests.stream()
        .filter(CompletableFuture::isDone)
        .map(done -> done.join().status())
        .toList();
  }

  /** Every line of the log must be JSON. */
  private static List<String> logged(String requestIdStart, String tenantId) {
    String log = SERVER.log();
    return log.substring(0, log.lastIndexOf('\n'))
        .lines()
        .map(Answer::parse)
        .filter(line -> line.at("/mdc/request_id").asText().startsWith(requestIdStart))
        .filter(line -> line.at("/mdc/tenant_id").asText().equals(tenantId))
        .map(line -> line.path("message").asText())
        .toList();
  }

  private static String headOf(String path, String... headers) throws IOException {
    try (RawRequest wire = new RawRequest(SERVER, "GET", path, headers)) {
      return wire.head();
    }
  }

  private static String header(String head, String name) {
    return head.lines()
        .filter(line -> line.startsWith(name + ": "))
        .map(line -> line.substring(name.length() + 2))
        .findFirst()
        .orElseThrow();
  }

  private static Connection connect(String url) throws SQLException {
    return DriverManager.getConnection(url, "postgres", "");
  }
}
