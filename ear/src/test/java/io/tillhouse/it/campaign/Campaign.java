package io.tillhouse.it.campaign;

import static io.tillhouse.it.app.Timing.meanwhile;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.tillhouse.it.app.Client;
import io.tillhouse.it.harness.LaunchedServer;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Keeps clients trading on a cluster, in rounds that each include one disruption, such as a killed
 * node.
 */
final class Campaign implements AutoCloseable {
  private static final int CLIENTS = 32;
  private static final int SALES_PER_FAULT_CHANGE = 10;
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  final List<Seller> sellers;
  final ResponseCounts responses = new ResponseCounts();
  final Queue<Outcome> outcomes = new ConcurrentLinkedQueue<>();

  /** The sales in which a client got a response that it could not act on. */
  final Queue<String> surprises = new ConcurrentLinkedQueue<>();

  private final Cluster cluster;
  private final Random dice;
  private final ExecutorService clients = Executors.newCachedThreadPool();
  private final Semaphore idleClients = new Semaphore(CLIENTS);
  private CompletableFuture<?> repair = CompletableFuture.completedFuture(null);
  private int sales;

  Campaign(Cluster cluster, long seed, int sellerCount) {
    this.cluster = cluster;
    dice = new Random(seed);
    sellers =
        IntStream.range(0, sellerCount)
            .mapToObj(i -> new Seller(cluster, i % 2 == 1, i % 3 == 0))
            .toList();
    sellers.forEach(seller -> seller.startFaults(dice));
  }

  /**
   * The disruption starts half-way through the round, while every client is busy. It returns a
   * future that completes when the damage is repaired.
   */
  void round(int count, Supplier<CompletableFuture<?>> disruption) {
    repair.join();
    trade(count / 2);
    repair = disruption.get();
    trade(count - count / 2);
  }

  CompletableFuture<?> killANode() {
    LaunchedServer victim = cluster.nodes.get(dice.nextInt(cluster.nodes.size()));
    victim.kill9();
    return meanwhile(victim::start);
  }

  CompletableFuture<?> freezeANode() {
    return Freeze.aNode(cluster, cluster.nodes.get(dice.nextInt(cluster.nodes.size())));
  }

  /**
   * Moves the clock a week while random faults are on, so that instalments fall due and checkout
   * pages expire. It first waits for all work to finish, because the jump would make any call under
   * way look abandoned.
   */
  void passAWeek() {
    awaitQuiet();
    sellers.forEach(seller -> seller.startFaults(dice));
    sellers.forEach(seller -> seller.changeFaults(dice));
    cluster.advanceClock(Duration.ofDays(7));
  }

  /** Waits until no plan has an instalment that is due and not yet charged. */
  void awaitDebits() {
    String due =
        "select id from payment_plan where due_at <= '%s'"
            .formatted(
                Client.operatorOf(cluster).post("/test-clock", "{'advance':'PT0S'}").text("now"));
    await()
        .atMost(PATIENCE)
        .untilAsserted(() -> assertThat(cluster.database.column(due)).isEmpty());
  }

  /** Lets the clients finish, turns the random faults off, and waits until no work is pending. */
  void awaitQuiet() {
    idleClients.acquireUninterruptibly(CLIENTS);
    idleClients.release(CLIENTS);
    repair.join();
    sellers.forEach(Seller::stopFaults);
    await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(250))
        .untilAsserted(
            () -> {
              for (Seller seller : sellers) {
                assertThat(seller.square.waitingWebhooks() + seller.paystack.waitingWebhooks())
                    .isZero();
              }
              assertThat(cluster.unfinished()).isEmpty();
            });
  }

  List<String> brokenRules() {
    return sellers.stream()
        .flatMap(seller -> InvariantChecker.on(seller, outcomes).stream())
        .toList();
  }

  @Override
  public void close() {
    clients.shutdownNow();
    repair.exceptionally(failure -> null).join();
    sellers.forEach(Seller::close);
  }

  private void trade(int count) {
    for (int i = 0; i < count; i++) {
      Sale sale = Sale.draw(sales++, sellers, dice);
      if (sale.number() % SALES_PER_FAULT_CHANGE == 0) {
        sale.seller().changeFaults(dice);
      }
      idleClients.acquireUninterruptibly();
      clients.execute(() -> play(sale));
    }
  }

  private void play(Sale sale) {
    try {
      outcomes.add(new Buyer(sale, responses).play());
    } catch (RuntimeException | AssertionError surprise) {
      surprises.add(sale + ": " + surprise);
    } finally {
      idleClients.release();
    }
  }
}
