package io.tillhouse.payments.provider.selftest;

import static io.tillhouse.payments.provider.selftest.Check.describe;
import static io.tillhouse.payments.provider.selftest.Check.given;
import static io.tillhouse.payments.provider.selftest.Check.refusalOf;
import static io.tillhouse.payments.provider.selftest.Check.require;
import static io.tillhouse.payments.provider.selftest.Check.requireState;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.HoldCalls;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.PaymentFact.State;
import io.tillhouse.payments.provider.ProviderRefusal;
import java.util.function.BiFunction;

/** Checks of holds. Each is skipped at a provider that has none. */
public final class HoldChecks {
  public static final Check CAPTURE =
      new Check(
          "hold_capture",
          "A hold, captured",
          "A hold takes no money and says when it lapses. Capturing it takes the whole amount.",
          "A buyer would be charged before the goods are ready, or would get them and not be charged.",
          HoldChecks::capture);

  public static final Check VOID =
      new Check(
          "hold_void",
          "A hold, voided",
          "Voiding a hold cancels the payment.",
          "A buyer's money would stay held, or be taken, for a sale that did not happen.",
          HoldChecks::voidHold);

  public static final Check PARTIAL_CAPTURE =
      new Check(
          "partial_capture",
          "Capturing less",
          "A hold that is lowered and then captured takes only the lower amount.",
          "A buyer would be charged more than your app asked for.",
          HoldChecks::partialCapture);

  public static final Check CAPTURE_AGAIN =
      new Check(
          "capture_again",
          "A capture, repeated",
          "A second capture is either answered with the payment or clearly refused, and changes nothing.",
          "After a lost reply, a buyer would be charged and still wait for the goods.",
          HoldChecks::captureAgain);

  public static final Check VOID_AGAIN =
      new Check(
          "void_again",
          "A void, repeated",
          "A second void is either answered with the payment or clearly refused, and changes nothing.",
          "After a lost reply, a canceled sale would stay open, and block the buyer's next attempt.",
          account -> afterVoid(account, HoldCalls::voidHold));

  public static final Check CAPTURE_AFTER_VOID =
      new Check(
          "capture_after_void",
          "Capturing a voided hold",
          "The capture gets a clear answer, and the payment stays canceled.",
          "A hold that has lapsed would count as paid, or would never be given up.",
          account -> afterVoid(account, HoldCalls::capture));

  public static final Check VOID_BY_KEY =
      new Check(
          "void_by_key",
          "A void by key",
          "A hold can be voided by its idempotency key alone, and so can a key that was never used.",
          "A hold whose reply was lost would stay on the buyer's card, or the sale would never end.",
          HoldChecks::voidByKey);

  public static final Check VOID_BY_KEY_AFTER_CHARGE =
      new Check(
          "void_by_key_after_charge",
          "A void by key, too late",
          "Voiding by the key of a completed payment is clearly refused.",
          "After a lost reply, Tillhouse would mark a sale as failed although the buyer was charged.",
          HoldChecks::voidByKeyAfterCharge);

  private HoldChecks() {}

  private static String capture(TestAccount account) {
    HoldCalls holds = holdsOf(account);
    PaymentFact held = requireState(account.send(account.newHold()), State.HELD, account.price());
    require(held.holdExpiresAt() != null, "The hold does not say when it lapses.");
    return describe(
        settled(account, held, holds.capture(held.id()), State.COMPLETED, account.price()));
  }

  private static String voidHold(TestAccount account) {
    HoldCalls holds = holdsOf(account);
    PaymentFact held = account.prepare(account.newHold());
    return describe(
        settled(account, held, holds.voidHold(held.id()), State.CANCELED, held.amount()));
  }

  private static String partialCapture(TestAccount account) {
    HoldCalls holds = holdsOf(account);
    PaymentFact held = account.prepare(account.newHold());
    if (!held.canCaptureLess()) {
      throw new CheckSkipped("This account cannot lower a hold, so Tillhouse does not offer that.");
    }
    Money less = account.partOfPrice();
    holds.lowerHold(held.id(), TestKeys.next(), less);
    return describe(settled(account, held, holds.capture(held.id()), State.COMPLETED, less));
  }

  private static String captureAgain(TestAccount account) {
    return afterEnding(account, HoldCalls::capture, State.COMPLETED, HoldCalls::capture);
  }

  private static String afterVoid(
      TestAccount account, BiFunction<HoldCalls, String, PaymentFact> lateCall) {
    return afterEnding(account, HoldCalls::voidHold, State.CANCELED, lateCall);
  }

  private static String afterEnding(
      TestAccount account,
      BiFunction<HoldCalls, String, PaymentFact> ending,
      State ended,
      BiFunction<HoldCalls, String, PaymentFact> lateCall) {
    HoldCalls holds = holdsOf(account);
    PaymentFact held = account.prepare(account.newHold());
    given(
        "a hold that is " + Json.name(ended),
        () -> requireState(ending.apply(holds, held.id()), ended, held.amount()));
    String answer =
        refusalOf(() -> requireState(lateCall.apply(holds, held.id()), ended, held.amount()))
            .map(ProviderRefusal::reason)
            .orElse("The call was answered with the payment");
    return answer + ". " + describe(requireState(account.fetch(held), ended, held.amount()));
  }

  private static String voidByKey(TestAccount account) {
    HoldCalls holds = holdsOf(account);
    ChargeRequest request = account.newHold();
    PaymentFact held = account.prepare(request);
    holds.voidByKey(request.key());
    PaymentFact voided = requireState(account.fetch(held), State.CANCELED, held.amount());
    holds.voidByKey(TestKeys.next());
    return describe(voided) + " The unused key was accepted too.";
  }

  private static String voidByKeyAfterCharge(TestAccount account) {
    HoldCalls holds = holdsOf(account);
    ChargeRequest request = account.newCharge();
    PaymentFact paid = account.prepare(request);
    return refusalOf(() -> holds.voidByKey(request.key()))
        .orElseThrow(() -> new CheckFailed("The void succeeded. " + describe(account.fetch(paid))))
        .reason();
  }

  /** The reply and the provider's own record must agree. */
  private static PaymentFact settled(
      TestAccount account, PaymentFact held, PaymentFact reply, State state, Money amount) {
    requireState(reply, state, amount);
    return requireState(account.fetch(held), state, amount);
  }

  static HoldCalls holdsOf(TestAccount account) {
    return account
        .gateway()
        .holds()
        .orElseThrow(() -> new CheckSkipped("This provider has no holds, so Tillhouse uses none."));
  }
}
