package io.tillhouse.it.selftest;

import static io.tillhouse.it.selftest.Misbehaviour.json;
import static io.tillhouse.sandbox.api.Operation.CANCEL_PAYMENT;
import static io.tillhouse.sandbox.api.Operation.CANCEL_PAYMENT_BY_IDEMPOTENCY_KEY;
import static io.tillhouse.sandbox.api.Operation.COMPLETE_PAYMENT;
import static io.tillhouse.sandbox.api.Operation.CREATE_CARD;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT_LINK;
import static io.tillhouse.sandbox.api.Operation.DELETE_PAYMENT_LINK;
import static io.tillhouse.sandbox.api.Operation.DISABLE_CARD;
import static io.tillhouse.sandbox.api.Operation.GET_PAYMENT;
import static io.tillhouse.sandbox.api.Operation.GET_PAYMENT_REFUND;
import static io.tillhouse.sandbox.api.Operation.LIST_CATALOG;
import static io.tillhouse.sandbox.api.Operation.LIST_PAYMENTS;
import static io.tillhouse.sandbox.api.Operation.LIST_PAYOUTS;
import static io.tillhouse.sandbox.api.Operation.REFUND_PAYMENT;
import static io.tillhouse.sandbox.api.Operation.RETRIEVE_LOCATION;
import static io.tillhouse.sandbox.api.Operation.RETRIEVE_TOKEN_STATUS;
import static io.tillhouse.sandbox.api.Operation.UPDATE_PAYMENT;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Story;
import io.tillhouse.it.harness.DeployedServer;
import io.tillhouse.sandbox.api.Operation;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each of Square's checks fails when the sandbox misbehaves in just the way that it looks for. */
class SquareChecksIT extends Story {
  private static final String INVALID = "INVALID_REQUEST_ERROR";
  private static final String NEW_KEY = json("{'/idempotency_key':'forgotten'}");

  /** A new check needs an entry here: {@link SelfTestIT} compares the names. */
  static List<Misbehaviour<SquareMerchant>> misbehaviours() {
    return Stream.of(
            ofLists(), ofAccounts(), ofCharges(), ofHolds(), ofRefunds(), ofCardsAndLinks())
        .flatMap(List::stream)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("misbehaviours")
  void aCheckFails(Misbehaviour<SquareMerchant> misbehaviour) {
    // The inbox's own calls would use up a fault.
    square.loseWebhooks();
    misbehaviour.arrange().accept(square);

    SelfTestRun run = SelfTestRun.start(server, app, misbehaviour.check()).awaitEnd();

    String name = "square." + misbehaviour.check();
    assertThat(run.names("failed")).as(run.report()).containsExactly(name);
    assertThat(run.saw(name)).contains(misbehaviour.saw());
    assertThat(app.list("/attention")).isEmpty();
    CleanupAssertions.assertNothingLeftAt(square);
  }

  private static List<Misbehaviour<SquareMerchant>> ofAccounts() {
    return List.of(
        of(
            "credentials",
            "the token is revoked",
            square -> square.revokeToken(square.accessToken()),
            "401 ACCESS_TOKEN_REVOKED"),
        of(
            "credentials",
            "the currency has changed",
            square -> square.misreportNext(RETRIEVE_LOCATION, json("{'/location/currency':'CAD'}")),
            "in CAD, and were saved for"),
        of(
            "scopes",
            "payouts cannot be read",
            square ->
                square.refuseNext(LIST_PAYOUTS, 403, "AUTHENTICATION_ERROR", "INSUFFICIENT_SCOPES"),
            "ListPayouts with 403 INSUFFICIENT_SCOPES"),
        of(
            "token",
            "it may only read",
            square ->
                square.misreportNext(
                    RETRIEVE_TOKEN_STATUS,
                    json("{'/scopes':['MERCHANT_PROFILE_READ','PAYMENTS_READ']}")),
            "lacks PAYMENTS_WRITE"),
        of(
            "token",
            "it is another application's",
            square -> square.misreportNext(RETRIEVE_TOKEN_STATUS, json("{'/client_id':'other'}")),
            "another application"));
  }

  private static List<Misbehaviour<SquareMerchant>> ofCharges() {
    return List.of(
        of(
            "charge",
            "another amount is taken",
            square -> square.misreadNext(CREATE_PAYMENT, json("{'/amount_money/amount':60000}")),
            "of $600.00 is completed"),
        of(
            "charge",
            "our reference is dropped",
            square -> square.misreadNext(CREATE_PAYMENT, json("{'/reference_id':null}")),
            "lacks our reference"),
        of("same_key", "the key is forgotten", second(CREATE_PAYMENT, NEW_KEY), "two payments"),
        of(
            "same_key_at_once",
            "the key is not seen in time",
            second(CREATE_PAYMENT, NEW_KEY),
            "two payments"),
        of(
            "key_with_other_request",
            "a changed request counts as new",
            second(CREATE_PAYMENT, NEW_KEY),
            "two payments"),
        of(
            "refused_email",
            "the refusal uses up the key",
            secondRefused(CREATE_PAYMENT, 400, "IDEMPOTENCY_KEY_REUSED"),
            "IDEMPOTENCY_KEY_REUSED"),
        of(
            "decline",
            "the bad card is charged",
            square ->
                square.misreadNext(CREATE_PAYMENT, json("{'/source_id':'cnon:card-nonce-ok'}")),
            "is completed"),
        of(
            "decline",
            "a decline has an unknown category",
            square -> square.refuseNext(CREATE_PAYMENT, 400, INVALID, "GENERIC_DECLINE"),
            "400 GENERIC_DECLINE"),
        of(
            "decline_again",
            "the replay is an error",
            secondRefused(CREATE_PAYMENT, 400, "IDEMPOTENCY_KEY_REUSED"),
            "IDEMPOTENCY_KEY_REUSED"),
        of(
            "smallest_amount",
            "the card is blamed",
            square -> square.declineNext(CREATE_PAYMENT),
            "GENERIC_DECLINE"),
        of(
            "fee",
            "it is more than the payment",
            square ->
                square.misreportNext(
                    GET_PAYMENT,
                    json(
                        "{'/payment/processing_fee':[{'amount_money':{'amount':4700,'currency':'USD'}}]}")),
            "is $47.00"),
        of(
            "clock",
            "the clocks are years apart",
            square ->
                square.misreportNext(
                    CREATE_PAYMENT, json("{'/payment/created_at':'2020-01-01T00:00:00.000Z'}")),
            "seconds from ours"));
  }

  private static List<Misbehaviour<SquareMerchant>> ofHolds() {
    return List.of(
        of(
            "hold_capture",
            "a hold takes the money at once",
            square -> square.misreadNext(CREATE_PAYMENT, json("{'/autocomplete':true}")),
            "is completed"),
        of(
            "hold_capture",
            "a capture is only claimed",
            claims(COMPLETE_PAYMENT, "COMPLETED"),
            "is held"),
        of("hold_void", "a void is only claimed", claims(CANCEL_PAYMENT, "CANCELED"), "is held"),
        of(
            "partial_capture",
            "the hold is not lowered",
            claims(UPDATE_PAYMENT, "APPROVED"),
            "of $6.00 is completed"),
        of(
            "capture_again",
            "the repeat has no clear answer",
            secondRefused(COMPLETE_PAYMENT, 409, "CONFLICT"),
            "CompletePayment with 409"),
        of(
            "void_again",
            "the repeat has no clear answer",
            secondRefused(CANCEL_PAYMENT, 409, "CONFLICT"),
            "CancelPayment with 409"),
        of(
            "capture_after_void",
            "the capture seems to succeed",
            claims(COMPLETE_PAYMENT, "COMPLETED"),
            "is completed"),
        of(
            "void_by_key",
            "nothing is voided",
            square -> square.ignoreNext(CANCEL_PAYMENT_BY_IDEMPOTENCY_KEY, "{}"),
            "is held"),
        of(
            "void_by_key",
            "an unused key is an error",
            secondRefused(CANCEL_PAYMENT_BY_IDEMPOTENCY_KEY, 404, "NOT_FOUND"),
            "404 NOT_FOUND"),
        of(
            "void_by_key_after_charge",
            "the void seems to succeed",
            square -> square.ignoreNext(CANCEL_PAYMENT_BY_IDEMPOTENCY_KEY, "{}"),
            "The void succeeded"));
  }

  private static List<Misbehaviour<SquareMerchant>> ofRefunds() {
    Consumer<SquareMerchant> refundsAll =
        square -> square.misreadNext(REFUND_PAYMENT, json("{'/amount_money/amount':600}"));
    return List.of(
        of("partial_refund", "everything is refunded", refundsAll, "of $6.00 is pending"),
        of(
            "refund_completes",
            "it is rejected",
            square ->
                square.misreportNext(GET_PAYMENT_REFUND, json("{'/refund/status':'REJECTED'}")),
            "is failed"),
        of(
            "lost_refund_reply",
            "the key is forgotten",
            second(REFUND_PAYMENT, NEW_KEY),
            "two refunds"),
        of(
            "refund_limit",
            "the second refund goes through",
            second(REFUND_PAYMENT, json("{'/amount_money/amount':200}")),
            "It was accepted"));
  }

  private static List<Misbehaviour<SquareMerchant>> ofCardsAndLinks() {
    return List.of(
        of(
            "saved_card",
            "it needs the buyer",
            square -> square.declineNext(CREATE_PAYMENT, "CARD_DECLINED_VERIFICATION_REQUIRED"),
            "VERIFICATION_REQUIRED"),
        of(
            "card_from_payment",
            "a hold is no source",
            secondRefused(CREATE_CARD, 400, "BAD_REQUEST"),
            "CreateCard with 400"),
        of(
            "same_card_twice",
            "each copy has its own fingerprint",
            square -> square.misreportNext(CREATE_CARD, json("{'/card/fingerprint':'other'}")),
            "do not share a fingerprint"),
        of(
            "removed_card",
            "it still works",
            square -> square.ignoreNext(DISABLE_CARD, "{}"),
            "It was charged"),
        of(
            "link",
            "it asks for more",
            square ->
                square.misreadNext(
                    CREATE_PAYMENT_LINK,
                    json("{'/order/line_items/0/base_price_money/amount':654}")),
            "asks for $6.56"),
        of(
            "lost_link_reply",
            "the key is forgotten",
            second(CREATE_PAYMENT_LINK, NEW_KEY),
            "and the second"),
        of(
            "deleted_link",
            "it stays open",
            square -> square.ignoreNext(DELETE_PAYMENT_LINK, "{}"),
            "is DRAFT"));
  }

  /** Most of these wait until the check gives up, so they start first. */
  private static List<Misbehaviour<SquareMerchant>> ofLists() {
    return List.of(
        of(
            "listing",
            "the lists lag by an hour",
            square -> square.lagListsBy(Duration.ofHours(1)),
            "The list of new payments did not have"),
        of(
            "catalog",
            "a price has no currency",
            square -> {
              square.addCatalogItem("Coffee", 350);
              square.misreportNext(
                  LIST_CATALOG,
                  json(
                      "{'/objects/0/item_data/variations/0/item_variation_data/price_money/currency':null}"));
            },
            "an unreadable price"),
        of(
            "lost_charge_reply",
            "the list leaves our reference out",
            square ->
                square.misreportUntilCleared(
                    LIST_PAYMENTS, json("{'/payments/0/reference_id':null}")),
            "was not found"),
        of(
            "webhook",
            "another URL is signed",
            square -> {
              square.deliverWebhooksNormally();
              square.sendWebhooksTo(App.notificationUrl(DeployedServer.get()) + "/");
            },
            "signs another notification URL"),
        of("refund_webhook", "none is sent", SquareMerchant::loseWebhooks, "None came within"),
        of(
            "changed_payments",
            "a capture keeps the old time",
            square ->
                square.misreportNext(
                    COMPLETE_PAYMENT, json("{'/payment/updated_at':'2020-01-01T00:00:00.000Z'}")),
            "did not move"),
        of(
            "paging",
            "a page has no cursor",
            square -> {
              square.passNext(LIST_PAYMENTS, 1);
              square.misreportNext(LIST_PAYMENTS, json("{'/cursor':null}"));
            },
            "had 1 of the three"),
        of(
            "unknown_payment",
            "an unknown id is a bad request",
            square -> square.refuseNext(GET_PAYMENT, 400, INVALID, "BAD_REQUEST"),
            "GetPayment with 400"));
  }

  private static Consumer<SquareMerchant> second(Operation operation, String changes) {
    return square -> {
      square.passNext(operation, 1);
      square.misreadNext(operation, changes);
    };
  }

  private static Consumer<SquareMerchant> secondRefused(
      Operation operation, int status, String code) {
    return square -> {
      square.passNext(operation, 1);
      square.refuseNext(operation, status, INVALID, code);
    };
  }

  /** Does nothing, and answers with a payment in this status. */
  private static Consumer<SquareMerchant> claims(Operation operation, String status) {
    String payment =
        "{'/payment':{'id':'p','status':'%s','amount_money':{'amount':600,'currency':'USD'}}}";
    return square -> square.ignoreNext(operation, json(payment.formatted(status)));
  }

  private static Misbehaviour<SquareMerchant> of(
      String check, String what, Consumer<SquareMerchant> arrange, String saw) {
    return new Misbehaviour<>(check, what, arrange, saw);
  }
}
