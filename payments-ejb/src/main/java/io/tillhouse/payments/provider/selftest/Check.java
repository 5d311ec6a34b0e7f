package io.tillhouse.payments.provider.selftest;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.ProviderRefusal;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One thing that Tillhouse relies on a provider for. A check makes its own payments, so it can run
 * alone.
 *
 * @param name what scripts know it by, which never changes once released
 * @param risk what a failure would mean for real money
 * @param attempt returns what it saw if that was as expected. Otherwise it throws {@link
 *     CheckFailed} or {@link CheckSkipped}, or lets the adapter's exception through, which is a
 *     failure too.
 */
public record Check(
    String name,
    String title,
    String expected,
    String risk,
    Function<TestAccount, String> attempt) {
  /** Fails the check unless the condition holds. */
  public static void require(boolean condition, String otherwiseSaw) {
    if (!condition) {
      throw new CheckFailed(otherwiseSaw);
    }
  }

  /** Takes a step that only prepares for the check, which is skipped if the step goes wrong. */
  public static <T> T given(String needed, Supplier<T> step) {
    try {
      return step.get();
    } catch (ProviderRefusal | OutcomeUnknown | CheckFailed e) {
      throw new CheckSkipped("It needs " + needed + ". " + e.getMessage());
    }
  }

  /**
   * Makes a call that the provider may refuse. A refusal of the credentials is thrown on, because
   * it says nothing about the request.
   */
  public static Optional<ProviderRefusal> refusalOf(Runnable call) {
    try {
      call.run();
      return Optional.empty();
    } catch (ProviderRefusal refusal) {
      if (refusal.objection() == ProviderRefusal.Objection.CREDENTIALS) {
        throw refusal;
      }
      return Optional.of(refusal);
    }
  }

  /** Fails the check unless the payment has this state and amount. */
  public static PaymentFact requireState(
      PaymentFact payment, PaymentFact.State state, Money amount) {
    require(payment.state() == state && payment.amount().equals(amount), describe(payment));
    return payment;
  }

  public static String describe(PaymentFact payment) {
    return "Payment %s of %s is %s."
        .formatted(payment.id(), payment.amount().display(), Json.name(payment.state()));
  }
}
