package io.tillhouse.it.campaign;

import static io.tillhouse.it.app.Timing.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.harness.OnlyInFullRun;
import io.tillhouse.it.harness.OnlyOnPostgres;
import io.tillhouse.it.harness.Server;
import io.tillhouse.it.harness.Standalone;
import io.tillhouse.it.suite.AllCores;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * The fault campaign. It is short by default; docs/reliability.md has the command for a full run.
 */
@Standalone
@OnlyOnPostgres
@OnlyInFullRun
@ExtendWith(AllCores.class)
@Order(Integer.MAX_VALUE)
class CampaignIT {
  private static final long SEED = Long.getLong("campaign.seed", 1);
  private static final int OPERATIONS = Integer.getInteger("campaign.operations", 160);
  private static final int KILLS = Integer.getInteger("campaign.kills", 1);
  private static final int FREEZES = Integer.getInteger("campaign.freezes", 1);
  private static final int OPERATIONS_PER_SELLER = 500;

  private final HttpClient browser =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .cookieHandler(new CookieManager())
          .followRedirects(HttpClient.Redirect.NORMAL)
          .build();

  @Test
  void thePromiseHoldsThroughEveryFault() throws IOException {
    Instant start = Instant.now();
    try (Cluster cluster = new Cluster()) {
      cluster.startTogether();
      assertThat(cluster.database.column("select version from flyway_schema_history"))
          .isNotEmpty()
          .doesNotHaveDuplicates();

      try (Campaign campaign =
          new Campaign(cluster, SEED, Math.max(2, OPERATIONS / OPERATIONS_PER_SELLER))) {
        wage(campaign, cluster);

        assertThat(campaign.surprises).isEmpty();
        await()
            .atMost(Duration.ofMinutes(3))
            .pollInSameThread()
            .untilAsserted(() -> assertThat(campaign.brokenRules()).isEmpty());
        Figures.print(campaign, SEED, KILLS, FREEZES, Duration.between(start, Instant.now()));
        assertThat(campaign.responses.byStatus).doesNotContainKey(500);
        assertThat(cluster.log()).doesNotContain("cnon:", "ccof:", "AUTH_", "sk_test_");
        assertASecondChargeWouldShow(campaign);
      }
    }
  }

  private void wage(Campaign campaign, Cluster cluster) {
    List<Supplier<CompletableFuture<?>>> disruptions = new ArrayList<>();
    for (int i = 0; i < Math.max(KILLS, FREEZES); i++) {
      if (i < FREEZES) {
        disruptions.add(campaign::freezeANode);
      }
      if (i < KILLS) {
        disruptions.add(campaign::killANode);
      }
    }
    disruptions.add(
        disruptions.size() / 2, () -> restartTheDatabase(cluster, campaign.sellers.get(0)));
    int rounds = disruptions.size();
    for (int round = 0; round < rounds; round++) {
      campaign.round((OPERATIONS + round) / rounds, disruptions.get(round));
      if (round % 4 == 3) {
        campaign.passAWeek();
      }
    }
    // The plans that were started last still have both their instalments to pay.
    for (int week = 0; week < 2; week++) {
      campaign.passAWeek();
      campaign.awaitDebits();
    }
    campaign.awaitQuiet();
    // Run one more reconciliation, to find the fees and refunds whose webhooks were lost.
    cluster.advanceClock(Duration.ofHours(1));
  }

  private CompletableFuture<?> restartTheDatabase(Cluster cluster, Seller seller) {
    signInToTheShop(cluster, seller);
    cluster.database.stop();
    try {
      String event = "{\"event\":\"charge.success\",\"data\":{}}";
      for (Server node : cluster.nodes) {
        Client anyone = new Client(node, "th_test_unknown");
        anyone.get("/payments").expectProblem(503, "database_unavailable");
        eventually(() -> anyone.get("/health").expect(503));
        anyone
            .withHeader("x-paystack-signature", seller.paystack.sign(event))
            .send("POST", "/webhooks/paystack", event.getBytes(UTF_8))
            .expectProblem(503, "database_unavailable");
        assertThat(statusOf(node.url() + "/shop/courses")).isEqualTo(503);
        assertThat(statusOf(node.url() + "/admin/sign-in")).isEqualTo(503);
      }
    } finally {
      cluster.database.start();
    }
    return CompletableFuture.completedFuture(null);
  }

  /** The pages need no sticky sessions, because a cookie from one node works at the other. */
  private void signInToTheShop(Cluster cluster, Seller seller) {
    String link =
        seller
            .app
            .post("/shop-links", "{'customer':%s}", App.customer("u1"))
            .expect(201)
            .text("url");
    assertThat(statusOf(link)).isEqualTo(200);
    statusOf(cluster.url() + "/admin/sign-in");
    for (Server node : cluster.nodes) {
      HttpResponse<Void> page = open(node.url() + "/shop/courses");
      assertThat(page.statusCode()).isEqualTo(200);
      assertThat(page.uri()).hasPath("/shop/courses");
    }
  }

  private static void assertASecondChargeWouldShow(Campaign campaign) {
    Sale victim =
        campaign.outcomes.stream()
            .filter(Outcome::bought)
            .map(Outcome::sale)
            .filter(sale -> !sale.atPaystack() && sale.kind() != Sale.Kind.ARTICLE)
            .findFirst()
            .orElseThrow();
    victim.seller().square.ringUpTillSale(victim.amount());

    assertThat(InvariantChecker.on(victim.seller(), campaign.outcomes))
        .contains("charged twice: " + victim);
  }

  private int statusOf(String url) {
    return open(url).statusCode();
  }

  private HttpResponse<Void> open(String url) {
    return browser
        .sendAsync(
            HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.discarding())
        .join();
  }
}
