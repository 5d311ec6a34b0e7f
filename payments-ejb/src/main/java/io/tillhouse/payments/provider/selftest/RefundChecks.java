package io.tillhouse.payments.provider.selftest;

import static io.tillhouse.payments.provider.selftest.Check.describe;
import static io.tillhouse.payments.provider.selftest.Check.given;
import static io.tillhouse.payments.provider.selftest.Check.require;
import static io.tillhouse.payments.provider.selftest.Check.requireState;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.PaymentFact.State;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.ProviderRefusal.Objection;
import io.tillhouse.payments.provider.RefundFact;
import io.tillhouse.payments.provider.RefundRequest;
import java.util.Optional;

/** Checks of refunds. */
public final class RefundChecks {
  public static final Check PARTIAL_REFUND =
      new Check(
          "partial_refund",
          "A partial refund",
          "Exactly a third of a payment is refunded, and the payment still reads as paid.",
          "Buyers could not be refunded, or would get another amount back, or would lose goods that they paid for.",
          RefundChecks::partialRefund);

  public static final Check REFUND_COMPLETES =
      new Check(
          "refund_completes",
          "A refund's end",
          "A refund reaches a status that Tillhouse reads as completed.",
          "A buyer would not get the money back, or would get it and keep the goods.",
          RefundChecks::completes);

  public static final Check LOST_REPLY =
      new Check(
          "lost_refund_reply",
          "A refund whose reply is lost",
          "The refund can be found from its payment. Either it carries our key, or sending that key again makes no second refund.",
          "A buyer would be refunded twice whenever a reply is lost.",
          RefundChecks::lostReply);

  public static final Check REFUND_LIMIT =
      new Check(
          "refund_limit",
          "Refunding too much",
          "After two thirds of a payment are refunded, a second refund of two thirds is refused or fails.",
          "Together with a refund made in the provider's dashboard, more could go back than was paid.",
          RefundChecks::limit);

  private RefundChecks() {}

  /** Makes a refund that the check only needs, and skips the check unless it is accepted. */
  static RefundFact prepare(TestAccount account, RefundRequest request) {
    return given("a refund", () -> accepted(account.gateway().refund(request), request));
  }

  static RefundFact prepare(TestAccount account, PaymentFact paid) {
    return prepare(account, account.newRefund(paid, account.partOfPrice()));
  }

  private static String partialRefund(TestAccount account) {
    PaymentFact paid = account.prepare(account.newCharge());
    RefundRequest request = account.newRefund(paid, account.partOfPrice());
    RefundFact refund = accepted(account.gateway().refund(request), request);
    RefundFact fetched = accepted(fetch(account, refund), request);
    return describeRefund(fetched)
        + " "
        + describe(requireState(account.fetch(paid), State.COMPLETED, paid.amount()));
  }

  private static String completes(TestAccount account) {
    RefundFact refund = prepare(account, account.prepare(account.newCharge()));
    RefundFact ended = awaitEnd(account, refund);
    require(ended.state() == RefundFact.State.COMPLETED, describeRefund(ended));
    return describeRefund(ended);
  }

  private static String lostReply(TestAccount account) {
    Gateway gateway = account.gateway();
    PaymentFact paid = account.prepare(account.newCharge());
    RefundRequest request = account.newRefund(paid, account.partOfPrice());
    String id = prepare(account, request).id();
    RefundFact found =
        account
            .await(
                () ->
                    gateway.refundsOf(paid.id()).stream()
                        .filter(refund -> refund.id().equals(id))
                        .findFirst())
            .orElseThrow(
                () ->
                    new CheckFailed(
                        "The payment did not show refund %s %s."
                            .formatted(id, account.withinTheWait())));
    if (!gateway.remembersKeys()) {
      require(request.key().equals(found.requestKey()), "Refund " + id + " lacks our key.");
      return "The payment shows refund " + id + ", with our key.";
    }
    String again = gateway.refund(request).id();
    require(again.equals(id), "It made two refunds, %s and %s.".formatted(id, again));
    return "The payment shows refund " + id + ", and the same key gave the same refund.";
  }

  /** A provider may accept the second refund while the first is pending, and reject it later. */
  private static String limit(TestAccount account) {
    PaymentFact paid = account.prepare(account.newCharge());
    Money twoThirds = paid.amount().withAmount(2 * account.partOfPrice().amount());
    prepare(account, account.newRefund(paid, twoThirds));
    RefundFact second;
    try {
      second = account.gateway().refund(account.newRefund(paid, twoThirds));
    } catch (ProviderRefusal refusal) {
      if (refusal.objection() == Objection.CREDENTIALS) {
        throw refusal;
      }
      return refusal.reason();
    }
    RefundFact ended = awaitEnd(account, second);
    require(ended.state() == RefundFact.State.FAILED, "It was accepted. " + describeRefund(ended));
    return "It was accepted at first. " + describeRefund(ended);
  }

  private static RefundFact awaitEnd(TestAccount account, RefundFact refund) {
    return account
        .await(
            () ->
                Optional.of(fetch(account, refund))
                    .filter(now -> now.state() != RefundFact.State.PENDING))
        .orElseThrow(
            () ->
                new CheckSkipped(
                    "Refund %s did not end %s. That can take days, also in a test account."
                        .formatted(refund.id(), account.withinTheWait())));
  }

  private static RefundFact accepted(RefundFact refund, RefundRequest request) {
    require(
        refund.state() != RefundFact.State.FAILED && refund.amount().equals(request.amount()),
        describeRefund(refund));
    require(
        refund.paymentId().equals(request.providerPaymentId()),
        "Refund " + refund.id() + " names another payment.");
    return refund;
  }

  private static RefundFact fetch(TestAccount account, RefundFact refund) {
    return account
        .gateway()
        .fetchRefund(refund.id())
        .orElseThrow(() -> new CheckFailed("The provider does not show refund " + refund.id()));
  }

  static String describeRefund(RefundFact refund) {
    return "Refund %s of %s is %s."
        .formatted(refund.id(), refund.amount().display(), Json.name(refund.state()));
  }
}
