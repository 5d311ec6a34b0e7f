package io.tillhouse.payments.provider.selftest;

import static io.tillhouse.payments.provider.selftest.Check.describe;
import static io.tillhouse.payments.provider.selftest.Check.require;
import static io.tillhouse.payments.provider.selftest.Check.requireState;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.DeclineCode;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.PaymentFact.State;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.ProviderRefusal.Objection;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Checks of a plain charge. */
public final class ChargeChecks {
  public static final Check CHARGE =
      new Check(
          "charge",
          "A charge",
          "A test card is charged exactly the price, and the payment carries our reference.",
          "Buyers could not pay, or would pay another amount, or their payment would not be matched to their order.",
          ChargeChecks::charge);

  public static final Check SAME_KEY =
      new Check(
          "same_key",
          "The same key again",
          "Sending a charge again gives the first payment, and makes no second one.",
          "A buyer would be charged twice whenever a reply is lost.",
          ChargeChecks::sameKey);

  public static final Check SMALLEST_AMOUNT =
      new Check(
          "smallest_amount",
          "The smallest amount",
          "A charge of one minor unit is either taken, or refused for its amount.",
          "A sale below the provider's minimum would be blamed on the buyer's card, or stay pending.",
          ChargeChecks::smallestAmount);

  public static final Check FEE =
      new Check(
          "fee",
          "The fee",
          "A payment shows the provider's fee, which is less than the payment.",
          "The ledger would show wrong fees, and so a wrong balance.",
          ChargeChecks::fee);

  public static final Check CLOCK =
      new Check(
          "clock",
          "The clocks",
          "The provider dates a payment within ten minutes of this server's clock.",
          "After a lost reply or webhook, Tillhouse would search the wrong period, and miss a buyer who has paid.",
          ChargeChecks::clock);

  private ChargeChecks() {}

  /**
   * The check of a decline.
   *
   * @param chargeBadCard tries a card that the provider always declines
   */
  public static Check decline(Function<TestAccount, PaymentFact> chargeBadCard) {
    return new Check(
        "decline",
        "A decline",
        "The provider's declining test card is reported as declined, and no money is taken.",
        "A buyer whose card is declined would get the goods, or could not try another card.",
        account -> declineOf(() -> chargeBadCard.apply(account)));
  }

  /** Says how the charge was declined, and fails the check if it was not. */
  public static String declineOf(Supplier<PaymentFact> charge) {
    Optional<PaymentFact> payment;
    Optional<DeclineCode> why;
    try {
      payment = Optional.of(charge.get());
      why = payment.map(PaymentFact::decline);
    } catch (ProviderRefusal refusal) {
      payment = refusal.failedPayment();
      why = Optional.of(refusal.decline().orElseThrow(() -> refusal));
    }
    payment.ifPresent(made -> require(made.state().tookNothing(), describe(made)));
    return "It was declined, as "
        + Json.name(why.orElseThrow(() -> new CheckFailed("The payment failed with no reason.")))
        + ".";
  }

  private static String charge(TestAccount account) {
    ChargeRequest request = account.newCharge();
    PaymentFact answered = requireState(account.send(request), State.COMPLETED, request.amount());
    PaymentFact fetched = requireState(account.fetch(answered), State.COMPLETED, request.amount());
    require(
        request.key().equals(answered.reference()) && request.key().equals(fetched.reference()),
        describe(fetched) + " It lacks our reference.");
    return describe(fetched) + " It has our reference.";
  }

  private static String sameKey(TestAccount account) {
    ChargeRequest request = account.newCharge();
    PaymentFact first = account.prepare(request);
    PaymentFact second = account.send(request);
    require(
        second.id().equals(first.id()),
        "It made two payments, %s and %s.".formatted(first.id(), second.id()));
    requireState(second, State.COMPLETED, request.amount());
    return "Both answers name payment " + first.id() + ".";
  }

  private static String smallestAmount(TestAccount account) {
    ChargeRequest request = account.newCharge(account.price().withAmount(1));
    try {
      return describe(requireState(account.send(request), State.COMPLETED, request.amount()));
    } catch (ProviderRefusal refusal) {
      if (refusal.objection() != Objection.AMOUNT) {
        throw refusal;
      }
      return "It was refused for its amount. " + refusal.reason();
    }
  }

  private static String fee(TestAccount account) {
    PaymentFact paid = account.prepare(account.newCharge());
    PaymentFact priced =
        account
            .await(() -> Optional.of(account.fetch(paid)).filter(now -> !now.fees().isEmpty()))
            .orElseThrow(
                () ->
                    new CheckSkipped(
                        "The test account set no fee " + account.withinTheWait() + "."));
    long fee = priced.buyerFee() + priced.fees().stream().mapToLong(Long::longValue).sum();
    String saw =
        "The fee on %s is %s."
            .formatted(paid.amount().display(), paid.amount().withAmount(fee).display());
    require(fee >= 0 && fee < paid.amount().amount(), saw);
    return saw;
  }

  private static String clock(TestAccount account) {
    Instant theirs = account.prepare(account.newCharge()).createdAt();
    if (theirs == null) {
      throw new CheckFailed("The payment has no time that Tillhouse can read.");
    }
    Duration apart = Duration.between(theirs, account.environment().now()).abs();
    String saw = "The payment's time is %d seconds from ours.".formatted(apart.toSeconds());
    require(apart.compareTo(TestAccount.CLOCK_MARGIN) < 0, saw);
    return saw;
  }
}
