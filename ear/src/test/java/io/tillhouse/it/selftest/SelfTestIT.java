package io.tillhouse.it.selftest;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.CREATE_CARD;
import static io.tillhouse.sandbox.api.Operation.CREATE_CUSTOMER;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT_LINK;
import static io.tillhouse.sandbox.api.Operation.REFUND_PAYMENT;
import static io.tillhouse.sandbox.api.Operation.RETRIEVE_LOCATION;
import static io.tillhouse.sandbox.api.Operation.RETRIEVE_TOKEN_STATUS;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.Story;
import io.tillhouse.it.app.Switches;
import io.tillhouse.it.app.Timing;
import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.sandbox.api.Fault;
import io.tillhouse.sandbox.api.Operation;
import io.tillhouse.sandbox.paystack.api.PaystackOperation;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import io.tillhouse.sandbox.testing.PaystackSchemas;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A self-test as a whole. */
class SelfTestIT extends Story {
  private static final List<String> BOOKS =
      List.of("/payments", "/ledger/entries", "/balance", "/customers", "/checkouts", "/attention");

  @AlsoOnH2
  @ParameterizedTest
  @MethodSource("io.tillhouse.it.app.Switches#ofThisRun")
  void itPassesAndLeavesNothingHereOrAtTheProviders(Switches switches) {
    switches.setOn(square).insertEmptyPages();
    PaystackBusiness paystack = switches.setOn(app.connectPaystack("NGN"));
    if (switches == Switches.ON) {
      paystack.passFeesToBuyer();
    }
    String counter =
        app.underNewKey()
            .post("/counters", "{'name':'Every sale','amount_per_item':1,'currency':'USD'}")
            .expect(201)
            .id();
    List<String> events = app.events();

    SelfTestRun run = SelfTestRun.start(server, app).awaitEnd();

    assertThat(run.read().text("status")).as(run.report()).isEqualTo("passed");
    assertThat(run.names("skipped")).containsExactly("paystack.hold_capture", "paystack.hold_void");
    assertThat(run.names("ok"))
        .as("the checks that a test sees fail")
        .containsExactlyInAnyOrderElementsOf(checksSeenToFail());
    CleanupAssertions.assertNothingLeftAt(square);
    CleanupAssertions.assertNothingLeftAt(paystack);
    PaystackSchemas.fromEnvironment()
        .ifPresent(schemas -> assertThat(schemas.violations(paystack)).isEmpty());
    assertThat(run.read().body())
        .contains("A stand-in answered for Square and Paystack")
        .doesNotContain(square.accessToken(), square.webhookSignatureKey(), paystack.secretKey())
        .doesNotContain("cnon:", "ccof:", "AUTH_", "40840");

    eventually(
        () ->
            assertThat(square.refunds())
                .noneMatch(refund -> refund.path("status").asText().equals("PENDING")));
    paystack.awaitWebhooks();
    awaitQuiet();
    assertThat(BOOKS).allSatisfy(list -> assertThat(app.list(list)).as(list).isEmpty());
    assertThat(server.sql("select id from paid_order where tenant_id = ?", app.tenantId()))
        .isEmpty();
    assertThat(app.get("/counters/" + counter).number("item_count")).isZero();
    assertThat(app.events()).isEqualTo(events);
    assertThat(audit()).isEmpty();
    assertThat(
            server.sql(
                "select id from self_test where tenant_id = ? and sealed_leftovers is null",
                app.tenantId()))
        .hasSize(1);
  }

  @Test
  void oneFailureDoesNotStopTheRestAndWhatNeededItIsSkipped() {
    square.loseWebhooks();
    square.refuseUntilCleared(CREATE_PAYMENT, 400, "INVALID_REQUEST_ERROR", "BAD_REQUEST");

    SelfTestRun run =
        SelfTestRun.start(server, app, "charge", "same_key", "partial_refund", "link").awaitEnd();

    assertThat(run.read().text("status")).isEqualTo("failed");
    assertThat(run.names("failed")).containsExactly("square.charge");
    assertThat(run.names("skipped")).containsExactly("square.same_key", "square.partial_refund");
    assertThat(run.names("ok"))
        .containsExactly("square.credentials", "square.link", "square.cleanup");
    assertThat(run.report())
        .containsSubsequence(
            "failed   square.charge: A charge",
            "Expected:    A test card is charged exactly the price",
            "Saw:         Square answered CreatePayment with 400 BAD_REQUEST.",
            "If it fails: Buyers could not pay",
            "Not tried:   It needs a charge.",
            "Failed: square.charge",
            "3 ok, 1 failed, 2 skipped.");
  }

  @Test
  void aRevokedTokenFailsOnceAndFlagsNothing() {
    square.revokeToken(square.accessToken());

    SelfTestRun run = SelfTestRun.start(server, app).awaitEnd();

    assertThat(run.names("failed")).as(run.report()).containsExactly("square.credentials");
    assertThat(run.names("ok")).containsExactly("square.cleanup");
    assertThat(app.list("/attention")).isEmpty();
    assertThat(app.get("/providers/square").json().path("available").asBoolean()).isTrue();
  }

  @Test
  void whatWasMadeWithNoReplyIsCleanedUpToo() {
    square.loseWebhooks();
    square.failNext(CREATE_PAYMENT, Fault.Kind.DROP_REPLY, 2);
    square.dropNextReplyTo(CREATE_CARD);
    square.passNext(CREATE_CUSTOMER, 1);
    square.dropNextReplyTo(CREATE_CUSTOMER);
    square.dropNextReplyTo(CREATE_PAYMENT_LINK);
    square.lagListsBy(Duration.ofSeconds(2));

    SelfTestRun run =
        SelfTestRun.start(
                server, app, "charge", "hold_capture", "saved_card", "removed_card", "link")
            .awaitEnd();

    assertThat(run.names("ok"))
        .as(run.report())
        .containsExactly("square.credentials", "square.cleanup");
    assertThat(square.payments()).hasSize(2);
    assertThat(square.cards()).hasSize(1);
    assertThat(square.links()).hasSize(1);
    CleanupAssertions.assertNothingLeftAt(square);
  }

  @Test
  void theCleanupNamesWhatItHadToLeaveAndTheNextOneUndoesIt() {
    PaystackBusiness paystack = app.connectPaystack("NGN");
    square.refuseUntilCleared(REFUND_PAYMENT, 400, "REFUND_ERROR", "PAYMENT_NOT_REFUNDABLE");
    paystack.refuseUntilCleared(
        PaystackOperation.DEACTIVATE_AUTHORIZATION, 500, "api_error", "unknown");

    SelfTestRun run = SelfTestRun.start(server, app, "charge").awaitEnd();

    assertThat(run.names("failed")).containsExactly("square.cleanup", "paystack.cleanup");
    assertThat(run.saw("square.cleanup"))
        .contains(square.payments().get(0).path("id").asText(), "PAYMENT_NOT_REFUNDABLE");
    assertThat(run.saw("paystack.cleanup")).contains("card with the key").doesNotContain("AUTH_");
    assertThat(app.list("/attention")).isEmpty();

    square.clearFaults();
    paystack.clearFaults();
    assertThat(SelfTestRun.start(server, app, "square.cleanup").awaitEnd().names("failed"))
        .isEmpty();
    assertThat(SelfTestRun.start(server, app, "paystack.cleanup").awaitEnd().names("failed"))
        .isEmpty();
    CleanupAssertions.assertNothingLeftAt(square);
    CleanupAssertions.assertNothingLeftAt(paystack);
  }

  @Test
  void aPaymentThatTheProviderNoLongerShowsIsNotCalledUndone() {
    square.loseWebhooks();
    square.refuseUntilCleared(Operation.GET_PAYMENT, 404, "INVALID_REQUEST_ERROR", "NOT_FOUND");

    SelfTestRun run = SelfTestRun.start(server, app, "same_key").awaitEnd();

    assertThat(run.names("failed")).containsExactly("square.cleanup");
    assertThat(run.saw("square.cleanup")).contains("does not show it");
  }

  @Test
  void anErrorThatQuotesASecretIsReportedWithoutIt() {
    square.refuseNext(
        RETRIEVE_LOCATION, 400, "INVALID_REQUEST_ERROR", "BAD_REQUEST", square.accessToken());
    square.refuseNext(
        CREATE_PAYMENT, 400, "INVALID_REQUEST_ERROR", "BAD_REQUEST", "cnon:card-nonce-ok");

    SelfTestRun run = SelfTestRun.start(server, app, "charge").awaitEnd();

    assertThat(List.of("square.credentials", "square.charge"))
        .map(run::saw)
        .allMatch(saw -> saw.endsWith("BAD_REQUEST on [secret]."));
  }

  @Test
  void aLinkIsMadeWithoutAnAddressThatSquareRefuses() {
    square.refuseNext(CREATE_PAYMENT_LINK, 400, "INVALID_REQUEST_ERROR", "INVALID_EMAIL_ADDRESS");

    SelfTestRun run = SelfTestRun.start(server, app, "link").awaitEnd();

    assertThat(run.names("ok")).as(run.report()).contains("square.link");
    CleanupAssertions.assertNothingLeftAt(square);
  }

  @Test
  void aRateLimitFailsNoCheck() {
    square.failNext(CREATE_PAYMENT, Fault.Kind.RATE_LIMIT, 2);

    SelfTestRun run = SelfTestRun.start(server, app, "charge").awaitEnd();

    assertThat(run.names("ok")).as(run.report()).contains("square.charge");
    assertThat(square.payments()).hasSize(1);
  }

  @Test
  void aCheckThatCouldShowNothingIsSkipped() {
    square.loseWebhooks();
    square.misreportNext(RETRIEVE_TOKEN_STATUS, "{\"/scopes\":null}");
    square.misreadNext(CREATE_PAYMENT, "{\"/buyer_email_address\":\"ada@example.com\"}");
    square.misreportNext(CREATE_PAYMENT, "{\"/payment/capabilities\":null}");
    square.keepRefundsPending();

    SelfTestRun run =
        SelfTestRun.start(
                server, app, "token", "refused_email", "partial_capture", "refund_completes")
            .awaitEnd();

    assertThat(run.names("skipped"))
        .as(run.report())
        .containsExactly(
            "square.token",
            "square.refused_email",
            "square.partial_capture",
            "square.refund_completes");
  }

  @Test
  void aTenantRunsOneAtATimeAndItsProgressCanBeRead() {
    square.parkBeforeNext(CREATE_PAYMENT);
    List<SelfTestRun> runs = Timing.atOnce(3, i -> SelfTestRun.start(server, app, "charge"));
    square.awaitParked(CREATE_PAYMENT);

    Answer underWay = runs.get(0).read();
    Answer other = ask("'checks':['link']");
    square.releaseParked();

    assertThat(runs).containsOnly(runs.get(0));
    assertThat(underWay.text("current")).isEqualTo("square.charge");
    assertThat(underWay.number("total")).isEqualTo(3);
    assertThat(underWay.json().path("checks")).hasSize(1);
    other.expectProblem(409, "invalid_state");
    runs.get(0).awaitEnd();
    assertThat(Client.operatorOf(server).list("/self-tests?tenant_id=" + app.tenantId()))
        .hasSize(1);
  }

  @Test
  void aLiveTenantIsRefusedBeforeAnyCall() {
    int calls = square.calls().size();
    // The API would refuse a live tenant, because other tests move this server's clock.
    server.sql("update tenant set mode = 'LIVE' where id = ?", app.tenantId());
    Answer answer = ask("'provider':'square'");
    server.sql("update tenant set mode = 'TEST' where id = ?", app.tenantId());

    assertThat(answer.expectProblem(409, "invalid_state").text("detail"))
        .contains("refuses live credentials");
    assertThat(square.calls()).hasSize(calls);
  }

  @Test
  void aKeyThatMayBeLiveIsRefusedBeforeAnyCall() {
    app.put("/providers/paystack", "{'secret_key':'sk_0123456789'}").expect(200);
    int calls = square.calls().size();

    assertThat(ask("'provider':null").expectProblem(409, "invalid_state").text("detail"))
        .contains("may be live", "Paystack");
    assertThat(square.calls()).hasSize(calls);
  }

  @Test
  void aWrongRequestNamesItsField() {
    assertThat(ask("'provider':'stripe'").expectProblem(422, "invalid_field").body())
        .contains("provider must be one of");
    assertThat(ask("'checks':['refund']").expectProblem(422, "invalid_field").body())
        .contains("checks must be among", "partial_refund");
    ask("'checks':[null]").expectProblem(422, "invalid_field");
    ask("'provider':'axra'").expectProblem(422, "capability_not_supported");
    ask("'provider':'paystack'").expectProblem(409, "provider_not_configured");
    Client.operatorOf(server)
        .post("/self-tests", "{'tenant_id':'ten_none'}")
        .expectProblem(404, "not_found");
  }

  private Answer ask(String fields) {
    return Client.operatorOf(server)
        .post("/self-tests", "{'tenant_id':'%s'," + fields + "}", app.tenantId());
  }

  /** The cleanups are seen to fail in this class. */
  private static List<String> checksSeenToFail() {
    return Stream.of(
            SquareChecksIT.misbehaviours().stream().map(each -> "square." + each.check()),
            PaystackChecksIT.misbehaviours().stream().map(each -> "paystack." + each.check()),
            Stream.of("square.cleanup", "paystack.cleanup"))
        .flatMap(names -> names)
        .distinct()
        .toList();
  }
}
