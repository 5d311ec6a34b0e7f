package io.tillhouse.it.selftest;

import static io.tillhouse.it.selftest.Misbehaviour.json;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.CHARGE_AUTHORIZATION;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.CREATE_CHARGE;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.CREATE_REFUND;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.DEACTIVATE_AUTHORIZATION;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.FETCH_REFUND;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.FETCH_TRANSACTION;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.INITIALIZE_TRANSACTION;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.LIST_DISPUTES;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.LIST_TRANSACTIONS;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.VERIFY_TRANSACTION;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.TenantStory;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import io.tillhouse.sandbox.testing.PaystackSchemas;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each of Paystack's checks fails when the sandbox misbehaves in just the way that it looks for.
 */
class PaystackChecksIT extends TenantStory {
  private static final Optional<PaystackSchemas> SCHEMAS = PaystackSchemas.fromEnvironment();

  /** A new check needs an entry here: {@link SelfTestIT} compares the names. */
  static List<Misbehaviour<PaystackBusiness>> misbehaviours() {
    return Stream.of(ofLists(), ofCharges(), ofRefunds(), ofCardsAndPages())
        .flatMap(List::stream)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("misbehaviours")
  void aCheckFails(Misbehaviour<PaystackBusiness> misbehaviour) {
    PaystackBusiness paystack = app.connectPaystack("NGN");
    // The inbox's own calls would use up a fault.
    paystack.loseWebhooks();
    misbehaviour.arrange().accept(paystack);

    SelfTestRun run = SelfTestRun.start(server, app, misbehaviour.check()).awaitEnd();

    String name = "paystack." + misbehaviour.check();
    assertThat(run.names("failed")).as(run.report()).containsExactly(name);
    assertThat(run.saw(name)).contains(misbehaviour.saw());
    assertThat(app.list("/attention")).isEmpty();
    CleanupAssertions.assertNothingLeftAt(paystack);
    SCHEMAS.ifPresent(schemas -> assertThat(schemas.violations(paystack)).isEmpty());
  }

  @Test
  void whatNeedsACardIsSkippedIfPaystackTakesNoTestCardThroughItsApi() {
    PaystackBusiness paystack = app.connectPaystack("USD");
    paystack.refuseUntilCleared(CREATE_CHARGE, 400, "validation_error", "not_allowed");

    SelfTestRun run = SelfTestRun.start(server, app).awaitEnd();

    assertThat(run.names("failed")).as(run.report()).isEmpty();
    assertThat(run.names("ok"))
        .containsExactly(
            "paystack.credentials",
            "paystack.scopes",
            "paystack.link",
            "paystack.lost_link_reply",
            "paystack.unknown_payment",
            "paystack.cleanup");
    assertThat(run.saw("paystack.charge")).contains("take a test card", "400 not_allowed");
  }

  @Test
  void aRemainderBelowPaystacksSmallestRefundIsNamedAndFailsNothing() {
    PaystackBusiness paystack = app.connectPaystack("NGN");
    paystack.loseWebhooks();
    paystack.misreadNext(CHARGE_AUTHORIZATION, json("{'/amount':5000}"));
    paystack.passNext(FETCH_TRANSACTION, 4);
    paystack.misreportNext(
        FETCH_TRANSACTION, json("{'/data/amount':1,'/data/requested_amount':1}"));
    paystack.passNext(CREATE_REFUND, 1);
    paystack.refuseNext(CREATE_REFUND, 400, "validation_error", "cannot_refund_less_than_ngn50");

    SelfTestRun run = SelfTestRun.start(server, app, "smallest_amount").awaitEnd();

    assertThat(run.names("ok")).as(run.report()).contains("paystack.cleanup");
    assertThat(run.saw("paystack.cleanup")).contains("0.01 is too small to refund");
  }

  @ParameterizedTest
  @ValueSource(strings = {"GHS", "KES", "ZAR"})
  void aCollectionIsTriedOnTheRailOfTheBusinesssCurrency(String currency) {
    PaystackBusiness paystack = app.connectPaystack(currency);

    SelfTestRun run = SelfTestRun.start(server, app, "collection").awaitEnd();

    assertThat(run.names("ok"))
        .as(run.report())
        .contains("paystack.collection", "paystack.cleanup");
    assertThat(paystack.payments())
        .singleElement()
        .extracting(made -> made.path("channel").asText())
        .isEqualTo(currency.equals("ZAR") ? "eft" : "mobile_money");
  }

  private static List<Misbehaviour<PaystackBusiness>> ofCharges() {
    return List.of(
        of("credentials", "the key was replaced", PaystackBusiness::rollKey, "with 401"),
        of(
            "scopes",
            "disputes cannot be read",
            paystack -> paystack.refuseNext(LIST_DISPUTES, 403, "api_error", "insufficient_scope"),
            "GET /dispute with 403"),
        of(
            "charge",
            "another amount is taken",
            paystack -> paystack.misreadNext(CHARGE_AUTHORIZATION, json("{'/amount':3000000}")),
            "30,000.00 is completed"),
        of(
            "same_key",
            "a used reference is taken again",
            paystack -> {
              paystack.passNext(CHARGE_AUTHORIZATION, 1);
              paystack.misreadNext(CHARGE_AUTHORIZATION, json("{'/reference':'forgotten'}"));
            },
            "two payments"),
        of(
            "decline",
            "the bad card is charged",
            paystack ->
                paystack.misreadNext(CREATE_CHARGE, json("{'/card/number':'4084084084084081'}")),
            "is completed"),
        of(
            "decline",
            "the outcome has an unknown status",
            paystack ->
                paystack.misreportNext(VERIFY_TRANSACTION, json("{'/data/status':'rejected'}")),
            "does not know: rejected"),
        of(
            "smallest_amount",
            "the refusal does not name the amount",
            paystack -> paystack.refuseNext(CHARGE_AUTHORIZATION, 400, "api_error", "unknown"),
            "400 unknown"),
        of(
            "fee",
            "it is more than the payment",
            paystack -> {
              paystack.passNext(FETCH_TRANSACTION, 1);
              paystack.misreportNext(FETCH_TRANSACTION, json("{'/data/fees':45000}"));
            },
            "450.00"),
        of(
            "clock",
            "the clocks are years apart",
            paystack ->
                paystack.misreportNext(
                    CHARGE_AUTHORIZATION, json("{'/data/createdAt':'2020-01-01T00:00:00.000Z'}")),
            "seconds from ours"));
  }

  private static List<Misbehaviour<PaystackBusiness>> ofRefunds() {
    Consumer<PaystackBusiness> refundsAll =
        paystack -> paystack.misreadNext(CREATE_REFUND, json("{'/amount':null}"));
    return List.of(
        of("partial_refund", "everything is refunded", refundsAll, "300.00 is pending"),
        of(
            "partial_refund",
            "the payment then has a status that means unpaid",
            paystack -> {
              paystack.passNext(FETCH_TRANSACTION, 1);
              paystack.misreportNext(
                  FETCH_TRANSACTION,
                  json("{'/data/status':'reversed','/data/paid_at':null,'/data/paidAt':null}"));
            },
            "is unpaid"),
        of(
            "refund_completes",
            "it fails",
            paystack -> paystack.misreportNext(FETCH_REFUND, json("{'/data/status':'failed'}")),
            "is failed"),
        of(
            "lost_refund_reply",
            "our note is dropped",
            paystack -> paystack.misreadNext(CREATE_REFUND, json("{'/merchant_note':null}")),
            "lacks our key"),
        of(
            "refund_limit",
            "the second refund goes through",
            paystack -> {
              paystack.passNext(CREATE_REFUND, 1);
              paystack.misreadNext(CREATE_REFUND, json("{'/amount':null}"));
            },
            "It was accepted"));
  }

  private static List<Misbehaviour<PaystackBusiness>> ofCardsAndPages() {
    return List.of(
        of(
            "saved_card",
            "it needs the buyer",
            paystack ->
                paystack.misreportNext(CHARGE_AUTHORIZATION, json("{'/data/status':'ongoing'}")),
            "has not decided it"),
        of(
            "saved_card",
            "the paid test card cannot be verified",
            paystack -> paystack.refuseNext(VERIFY_TRANSACTION, 400, "api_error", "unknown"),
            "400 unknown"),
        of(
            "removed_card",
            "it only asks the buyer to confirm",
            paystack -> {
              paystack.passNext(CHARGE_AUTHORIZATION, 1);
              paystack.ignoreNext(
                  CHARGE_AUTHORIZATION, json("{'/status':true,'/data':{'paused':true}}"));
            },
            "still works"),
        of(
            "removed_card",
            "it still works",
            paystack -> paystack.ignoreNext(DEACTIVATE_AUTHORIZATION, json("{'/status':true}")),
            "It was charged"),
        of(
            "card_of_another_buyer",
            "any address will do",
            paystack -> {
              paystack.passNext(CHARGE_AUTHORIZATION, 1);
              String adas = "{'/email':'ada@example.com','/authorization_code':'%s'}";
              paystack.misreadNext(
                  CHARGE_AUTHORIZATION,
                  json(adas.formatted(paystack.authorizationFor("ada@example.com"))));
            },
            "It was charged"),
        of(
            "link",
            "it asks for more",
            paystack -> paystack.misreadNext(INITIALIZE_TRANSACTION, json("{'/amount':32250}")),
            "322.50"),
        of(
            "link",
            "an unpaid page has an unknown status",
            paystack ->
                paystack.misreportUntilCleared(
                    VERIFY_TRANSACTION, json("{'/data/status':'opened'}")),
            "does not know: opened"),
        of(
            "lost_link_reply",
            "no second page can be made",
            paystack -> {
              paystack.passNext(INITIALIZE_TRANSACTION, 1);
              paystack.refuseNext(INITIALIZE_TRANSACTION, 409, "api_error", "duplicate_reference");
            },
            "409 duplicate_reference"),
        of(
            "collection",
            "the account's number is elsewhere",
            paystack ->
                paystack.misreportNext(CREATE_CHARGE, json("{'/data/account_number':null}")),
            "no instructions"));
  }

  /** Some of these wait until the check gives up, so they start first. */
  private static List<Misbehaviour<PaystackBusiness>> ofLists() {
    return List.of(
        of("webhook", "none is sent", PaystackBusiness::loseWebhooks, "None came within"),
        of(
            "listing",
            "the list is empty",
            paystack -> paystack.misreportUntilCleared(LIST_TRANSACTIONS, json("{'/data':[]}")),
            "The list of new payments did not have"),
        of("refund_webhook", "none is sent", PaystackBusiness::loseWebhooks, "None came within"),
        of(
            "paging",
            "the first page says that it is the last",
            paystack -> {
              paystack.passNext(LIST_TRANSACTIONS, 1);
              paystack.misreportNext(LIST_TRANSACTIONS, json("{'/meta/pageCount':1}"));
            },
            "had 1 of the three"),
        of(
            "lost_charge_reply",
            "the reference shows another transaction",
            paystack -> {
              paystack.passNext(VERIFY_TRANSACTION, 1);
              paystack.misreportNext(VERIFY_TRANSACTION, json("{'/data/id':7}"));
            },
            "It found payment 7"),
        of(
            "unknown_payment",
            "an unknown reference is called invalid",
            paystack ->
                paystack.refuseNext(
                    VERIFY_TRANSACTION, 400, "validation_error", "invalid_reference"),
            "400 invalid_reference"));
  }

  private static Misbehaviour<PaystackBusiness> of(
      String check, String what, Consumer<PaystackBusiness> arrange, String saw) {
    return new Misbehaviour<>(check, what, arrange, saw);
  }
}
