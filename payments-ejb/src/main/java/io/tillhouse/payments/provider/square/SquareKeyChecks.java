package io.tillhouse.payments.provider.square;

import static io.tillhouse.payments.provider.selftest.Check.describe;
import static io.tillhouse.payments.provider.selftest.Check.given;
import static io.tillhouse.payments.provider.selftest.Check.require;
import static io.tillhouse.payments.provider.selftest.Check.requireState;

import com.google.common.base.Suppliers;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.PaymentFact.State;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.selftest.ChargeChecks;
import io.tillhouse.payments.provider.selftest.Check;
import io.tillhouse.payments.provider.selftest.CheckSkipped;
import io.tillhouse.payments.provider.selftest.TestAccount;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks of what Square's documentation leaves open about idempotency keys. */
final class SquareKeyChecks {
  static final Check SAME_KEY_AT_ONCE =
      new Check(
          "same_key_at_once",
          "The same key twice at once",
          "Two charges that are sent together under one key make one payment, and neither is refused.",
          "A buyer would be charged twice when a slow request is sent again.",
          SquareKeyChecks::sameKeyAtOnce);

  static final Check KEY_WITH_OTHER_REQUEST =
      new Check(
          "key_with_other_request",
          "A used key with another request",
          "Square answers IDEMPOTENCY_KEY_REUSED, and makes no second payment.",
          "A buyer would be charged twice, or told of a failure, when a charge is resent without the receipt's address.",
          SquareKeyChecks::keyWithOtherRequest);

  static final Check REFUSED_EMAIL =
      new Check(
          "refused_email",
          "A refused e-mail address",
          "After Square refuses the receipt's address, the same key still works for the charge without it.",
          "A buyer whose address Square dislikes could not pay, and their sale would stay pending for an hour.",
          SquareKeyChecks::refusedEmail);

  static final Check DECLINE_AGAIN =
      new Check(
          "decline_again",
          "A decline, sent again",
          "Sending a declined charge again gives a decline again.",
          "After a lost reply, a declined buyer would wait an hour to try another card, or be charged after all.",
          SquareKeyChecks::declineAgain);

  private SquareKeyChecks() {}

  private static String sameKeyAtOnce(TestAccount account) {
    ChargeRequest request = account.newCharge();
    // Both calls start inside send, which commits the request first.
    Supplier<CompletableFuture<PaymentFact>> other =
        Suppliers.memoize(
            () ->
                CompletableFuture.supplyAsync(
                    () -> account.gateway().createPayment(request),
                    account.environment().executor()));
    Supplier<PaymentFact> together =
        () -> {
          CompletableFuture<?> ended = other.get().handle((payment, failure) -> true);
          try {
            return account.gateway().createPayment(request);
          } finally {
            ended.join();
          }
        };
    Set<String> ids = new TreeSet<>();
    List<ProviderRefusal> refusals = new ArrayList<>();
    for (Supplier<PaymentFact> call : List.of(together, () -> outcomeOf(other.get()))) {
      try {
        ids.add(account.send(request, call).id());
      } catch (ProviderRefusal refusal) {
        refusals.add(refusal);
      } catch (OutcomeUnknown busy) {
        // Square may turn the slower call away for now. Tillhouse then sends it again, as below.
      }
    }
    require(ids.size() < 2, "It made two payments: " + String.join(" and ", ids) + ".");
    if (ids.isEmpty()) {
      throw new CheckSkipped("It needs a charge, and neither call made one that Square showed.");
    }
    if (!refusals.isEmpty()) {
      throw refusals.get(0);
    }
    String replayed = account.send(request).id();
    require(ids.contains(replayed), "A third call made another payment, " + replayed + ".");
    return "Every answer names payment " + ids.iterator().next() + ".";
  }

  private static PaymentFact outcomeOf(CompletableFuture<PaymentFact> call) {
    try {
      return call.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static String keyWithOtherRequest(TestAccount account) {
    ChargeRequest request = account.newCharge();
    PaymentFact first = account.prepare(request);
    try {
      PaymentFact second = account.send(changed(request, "Another note", null));
      require(
          second.id().equals(first.id()),
          "It made two payments, %s and %s.".formatted(first.id(), second.id()));
      return "Square did not refuse it, but answered with the first payment, which is as safe.";
    } catch (OutcomeUnknown unknown) {
      String answer = String.valueOf(unknown.getMessage());
      require(answer.contains("IDEMPOTENCY_KEY_REUSED"), answer);
      return answer;
    }
  }

  private static String refusedEmail(TestAccount account) {
    account.skipIfFailed(ChargeChecks.CHARGE);
    ChargeRequest plain = account.newCharge();
    int callsBefore = account.environment().callsMade();
    PaymentFact paid = account.send(changed(plain, plain.note(), "self-test@example.invalid"));
    requireState(paid, State.COMPLETED, plain.amount());
    if (account.environment().callsMade() - callsBefore == 1) {
      throw new CheckSkipped("Square accepted the address that it was meant to refuse.");
    }
    return "The address was refused, and the charge went through without it. " + describe(paid);
  }

  private static String declineAgain(TestAccount account) {
    ChargeRequest request = account.newCharge(SquareChecks.DECLINED_CARD, account.price());
    given("a decline", () -> ChargeChecks.declineOf(() -> account.send(request)));
    return ChargeChecks.declineOf(() -> account.send(request));
  }

  private static ChargeRequest changed(
      ChargeRequest request, @Nullable String note, @Nullable String buyerEmail) {
    return new ChargeRequest(
        request.key(),
        request.locationId(),
        request.amount(),
        request.holdOnly(),
        request.unattended(),
        request.source(),
        note,
        request.madeAt(),
        buyerEmail,
        request.buyerPresent());
  }
}
