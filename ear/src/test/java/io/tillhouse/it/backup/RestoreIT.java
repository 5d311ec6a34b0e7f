package io.tillhouse.it.backup;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.it.app.Timing.meanwhile;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.it.harness.OnlyInFullRun;
import io.tillhouse.it.harness.OnlyOnPostgres;
import io.tillhouse.it.harness.Standalone;
import io.tillhouse.sandbox.api.Fault;
import io.tillhouse.sandbox.api.Operation;
import io.tillhouse.sandbox.merchant.Switch;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/**
 * An H2 installation is backed up, trades for two weeks, is restored from the backup, and then
 * moves to PostgreSQL. It is all one test, because every server start takes many seconds.
 */
@Standalone
@OnlyOnPostgres
@OnlyInFullRun
class RestoreIT {
  @AutoClose
  private final LaunchedServer server =
      LaunchedServer.serve().without("TILLHOUSE_DB_URL").without("TILLHOUSE_MASTER_KEY").start();

  @AutoClose private final LaunchedServer onPostgres = LaunchedServer.serve();

  private final Path data = server.folder().resolve("data");
  private final Path backup = server.folder().resolve("old.jsonl.gz");

  private final List<Seller<?>> steady = atBothProviders();
  private final List<Seller<?>> declined = atBothProviders();
  private final List<Seller<?>> payingOff = atBothProviders();
  private final Seller<?> declinedUnlisted =
      Seller.at(App.newMerchant(server, "USD").turnOn(Switch.LIST_HIDES_FAILED_PAYMENTS), server);
  private final Seller<?> canceling = Seller.atSquare(server);
  private final List<Seller<?>> sellers =
      Stream.of(steady, declined, payingOff, List.<Seller<?>>of(declinedUnlisted))
          .flatMap(List::stream)
          .toList();

  /**
   * This merchant takes one-off payments, and has a capture and a charge under way at the time of
   * the backup.
   */
  private final SquareMerchant squareSeller = App.newMerchant(server, "USD");

  private final App shop = App.sellingThrough(server, squareSeller);

  private final SquareMerchant mindful = App.newMerchant(server, "USD");
  private final List<RepeatingApp> repeating =
      List.of(
          RepeatingApp.at(mindful, server, mindful.cardToken()), RepeatingApp.atPaystack(server));
  private final RepeatingCollector collector = new RepeatingCollector(server);
  private final SquareMerchant forgetful =
      App.newMerchant(server, "USD").turnOn(Switch.IDEMPOTENCY_KEYS_EXPIRE);
  private final RepeatingApp repeatingLate =
      RepeatingApp.at(forgetful, server, "cnon:card-nonce-ok");

  @Test
  void nobodyIsChargedAgain() throws Exception {
    squareSeller.loseWebhooks();
    String link = shopLink();
    backUpWithWorkUnderWay();
    tradeForTwoWeeks();
    String lostPlan =
        shop.startPlan(
                squareSeller.cardToken(),
                "'amount':9000,'currency':'USD','deposit_amount':777,'installments':2,'interval':'month'")
            .expect(201)
            .text("deposit_payment_id");
    String lostDeposit = shop.get("/payments/" + lostPlan).text("provider_payment_id");
    refuse("Another server is using", "restore", "--replace", backup.toString());
    server.kill9();

    restoreUnderANewKey();
    nothingMovesUntilReconciled();
    plansCatchUpAndGoOn();
    forgetful.advanceClock(Duration.ofDays(2));
    repeatingLate.awaitReconciled();
    repeatingLate.assertRepeatingChangesNothing("provider_mismatch");

    assertThat(shopLink()).as("an answer kept under the old key").isEqualTo(link);
    var audit = server.run("audit");
    assertThat(audit.exitCode()).isEqualTo(1);
    assertThat(audit.output())
        .contains(lostDeposit + " is completed at the provider for $7.77, and is not recorded here")
        .contains("was made after the backup, and is recorded as completed for $30.01 in plan_");

    moveToPostgres();
  }

  private void backUpWithWorkUnderWay() throws Exception {
    steady.forEach(Seller::leaveARefundUnanswered);
    String held = shop.hold(2000, squareSeller.cardToken()).expect(201).id();
    squareSeller.failUntilCleared(Operation.COMPLETE_PAYMENT, Fault.Kind.BAD_GATEWAY);
    squareSeller.failUntilCleared(Operation.CREATE_PAYMENT, Fault.Kind.BAD_GATEWAY);
    shop.underNewKey().post("/payments/" + held + "/capture").expect(202);
    shop.charge(3000, squareSeller.cardToken()).expect(202);

    SquareMerchant rush = App.newMerchant(server, "USD");
    rush.loseWebhooks();
    App busy = App.sellingThrough(server, rush);
    var backingUp = meanwhile(() -> server.succeed("backup", backup.toString()));
    while (!backingUp.isDone()) {
      busy.charge(100, "cnon:card-nonce-ok").expect(201);
    }
    assertThat(backingUp.join()).startsWith("Wrote ");
    assertThat(Files.getPosixFilePermissions(backup))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    busy.get("/backup").expect(401);

    // A payment and its event are written in one transaction but lie far apart in the file, so they
    // match only if the backup is a consistent snapshot.
    Dump dump = Dump.of(backup);
    assertThat(
            dump.rows("event")
                .filter(event -> event.path("type").asText().matches("(?i)payment.completed"))
                .map(event -> event.path("object_id")))
        .hasSizeGreaterThan(sellers.size())
        .containsExactlyInAnyOrderElementsOf(
            dump.rows("payment")
                .filter(payment -> payment.path("status").asText().equals("COMPLETED"))
                .map(payment -> payment.path("id"))
                .toList());
  }

  private void tradeForTwoWeeks() {
    repeating.forEach(RepeatingApp::trade);
    repeatingLate.trade();
    collector.trade();
    canceling.cancel();
    squareSeller.clearFaults();
    steady.forEach(Seller::clearFaults);
    payingOff.forEach(seller -> seller.webhooks.holdWebhooks());
    shop.advanceClock("PT10M");
    steady.forEach(Seller::awaitRefundAccepted);
    // No webhook says that a refund has completed, so Tillhouse has to poll the refund.
    shop.advanceClock("PT1H");
    steady.forEach(Seller::awaitRefunded);
    eventually(() -> assertThat(shop.each("/payments", "status")).containsOnly("completed"));

    passWithDeclines("P7D");
    shop.advanceClock("P1D");
    sellers.forEach(seller -> seller.awaitPaid(1000, 1001));
    payingOff.forEach(
        seller -> seller.app.underNewKey().post(seller.plan + "/pay-off").expect(200));

    passWithDeclines("P6D");
    steady.forEach(seller -> seller.awaitPaid(1000, 1001, 1001));
  }

  private void passWithDeclines(String time) {
    var unlucky = Stream.concat(declined.stream(), Stream.of(declinedUnlisted)).toList();
    unlucky.forEach(Seller::declineNextCharge);
    shop.advanceClock(time);
    unlucky.forEach(seller -> seller.app.awaitStatus(seller.plan, "past_due"));
  }

  private void restoreUnderANewKey() throws IOException {
    String oldKey = masterKey();
    server.succeed("rotate-key");
    assertThat(masterKey()).isNotEqualTo(oldKey);
    assertThat(Files.readString(inData("master-until-"))).isEqualToIgnoringNewLines(oldKey);
    assertThat(data.resolve("second.key")).doesNotExist();

    byte[] database = Files.readAllBytes(data.resolve("db/tillhouse.mv.db"));
    refuse("another master key", "restore", "--replace", backup.toString());
    server.with("TILLHOUSE_SECOND_MASTER_KEY", oldKey);
    refuse("add --replace", "restore", backup.toString());
    server.succeed("restore", "--replace", backup.toString());
    assertThat(inData("db-until-").resolve("tillhouse.mv.db")).hasBinaryContent(database);
    server.without("TILLHOUSE_SECOND_MASTER_KEY");
  }

  private void nothingMovesUntilReconciled() {
    sellers.forEach(Seller::blockReconciliation);
    canceling.blockReconciliation();
    squareSeller.failUntilCleared(Operation.LIST_PAYMENTS, Fault.Kind.BAD_GATEWAY);
    List<Integer> sent = moneyCalls();
    server.start();
    repeating.forEach(RepeatingApp::awaitReconciled);
    repeating.forEach(RepeatingApp::assertRepeatingChangesNothing);
    collector.assertRepeatingGrantsWithNoSecondTransfer();

    Seller<?> first = steady.get(0);
    assertThat(first.app.get(first.plan).number("paid_amount")).isEqualTo(1000);
    first
        .app
        .underNewKey()
        .post(first.plan + "/pay-off")
        .expectProblem(502, "provider_unavailable");
    assertThat(differences(first.app)).anyMatch(line -> line.contains("not yet reconciled"));

    // Late webhooks are enough to update a plan, even when the pay-off's webhook arrives before the
    // webhook of the earlier instalment.
    payingOff.forEach(seller -> seller.webhooks.releaseWebhooksNewestFirst());
    payingOff.forEach(seller -> seller.awaitPaid(1000, 1001, 3001));

    // Once a new tenant's debit has been made, the timers must have run while every other plan was
    // overdue.
    Seller<?> newcomer = Seller.atSquare(server);
    shop.advanceClock("P14DT1H");
    newcomer.awaitPaid(1000, 1001);
    assertThat(moneyCalls()).isEqualTo(sent);
  }

  private void plansCatchUpAndGoOn() {
    List<Integer> sent = moneyCalls();
    sellers.forEach(Seller::clearFaults);
    canceling.clearFaults();
    squareSeller.clearFaults();
    shop.advanceClock("PT1H");
    steady.forEach(seller -> seller.awaitPaid(1000, 1001, 1001));
    steady.forEach(Seller::awaitRefunded);
    declined.forEach(seller -> seller.awaitPaid(1000, 1001));
    declinedUnlisted.awaitPaid(1000, 1001);
    payingOff.forEach(seller -> seller.app.awaitStatus(seller.plan, "completed"));
    eventually(
        () ->
            assertThat(shop.each("/payments", "status")).containsExactly("completed", "completed"));
    sellers.forEach(seller -> eventually(() -> assertThat(differences(seller.app)).isEmpty()));
    assertThat(moneyCalls()).isEqualTo(sent);

    // The restore has undone a cancellation, and the plan is overdue. The seller has one day to
    // cancel the plan again.
    eventually(() -> assertThat(differences(canceling.app)).isEmpty());
    shop.advanceClock("PT23H");
    canceling.cancel();
    canceling.awaitPaid(1000);

    shop.advanceClock("PT2H");
    declined.forEach(seller -> seller.awaitPaid(1000, 1001, 1001));
    // Square's list hid this seller's decline, so Tillhouse sends the debit again under the same
    // idempotency key and gets the same decline.
    declinedUnlisted.app.awaitStatus(declinedUnlisted.plan, "past_due");
    declinedUnlisted.awaitPaid(1000, 1001);
  }

  private void moveToPostgres() throws Exception {
    server.stop();
    assertThat(server.log()).doesNotContain(" ERROR ");
    Path last = server.folder().resolve("last.jsonl.gz");
    server.succeed("backup", last.toString());
    onPostgres
        .with("TILLHOUSE_MASTER_KEY", masterKey())
        .with("TILLHOUSE_OPERATOR_KEY", server.operatorKey())
        .with("TILLHOUSE_PORT", server.url().getPort());
    onPostgres.succeed("restore", last.toString());
    assertThat(onPostgres.succeed("mark-restored"))
        .contains("reconciliation: " + (sellers.size() + repeating.size() + 6));

    onPostgres.start();
    sellers.forEach(seller -> eventually(() -> assertThat(differences(seller.app)).isEmpty()));
    shop.advanceClock("P6D");
    steady.forEach(seller -> seller.awaitPaid(1000, 1001, 1001, 1000));
    declined.forEach(seller -> seller.awaitPaid(1000, 1001, 1001, 1000));
    declinedUnlisted.awaitPaid(1000, 1001, 1001);
    payingOff.forEach(seller -> seller.awaitPaid(1000, 1001, 3001));
    for (Seller<?> seller : sellers) {
      eventually(() -> assertThat(differences(seller.app)).isEmpty());
      assertThat(seller.app.list("/attention")).isEmpty();
    }
    assertThat(onPostgres.log()).doesNotContain(" ERROR ");
  }

  private List<Seller<?>> atBothProviders() {
    return List.of(Seller.atSquare(server), Seller.atPaystack(server));
  }

  private List<Integer> moneyCalls() {
    return Stream.concat(
            sellers.stream().map(Seller::chargesAndRefundsSent),
            Stream.of(Operation.CREATE_PAYMENT, Operation.COMPLETE_PAYMENT)
                .map(call -> squareSeller.calls(call).size()))
        .toList();
  }

  private String shopLink() {
    return shop.underKey("link")
        .post("/shop-links", "{'customer':%s}", App.customer("u1"))
        .expect(201)
        .text("url");
  }

  private List<String> differences(App app) {
    Answer report = Client.operatorOf(server).get("/audit?tenant_id=" + app.tenantId()).expect(200);
    return report.json().path("differences").findValuesAsText("detail");
  }

  private String masterKey() throws IOException {
    return Files.readString(data.resolve("master.key")).strip();
  }

  private Path inData(String prefix) throws IOException {
    try (var files = Files.list(data)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith(prefix))
          .findAny()
          .orElseThrow();
    }
  }

  private void refuse(String reason, String... arguments) {
    var outcome = server.run(arguments);
    assertThat(outcome.output()).hasLineCount(1).contains(reason);
    assertThat(outcome.exitCode()).isEqualTo(1);
  }
}
