package io.tillhouse.payments.provider.selftest;

import static io.tillhouse.payments.provider.selftest.Check.describe;
import static io.tillhouse.payments.provider.selftest.Check.given;
import static io.tillhouse.payments.provider.selftest.Check.require;
import static io.tillhouse.payments.provider.selftest.Check.requireState;

import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.DeclineCode;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.PaymentFact.State;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.ProviderRefusal.Objection;
import io.tillhouse.payments.provider.Source;
import java.util.Optional;

/** Checks of saved cards. */
public final class CardChecks {
  public static final Check SAVED_CARD =
      new Check(
          "saved_card",
          "A saved card",
          "A card can be saved for a customer, and then charged with no buyer present.",
          "A buyer would get the goods on a payment plan, and the later instalments could not be taken.",
          CardChecks::savedCard);

  public static final Check REMOVED_CARD =
      new Check(
          "removed_card",
          "A removed card",
          "Once a saved card is removed, a charge to it is clearly refused.",
          "A buyer could be charged on a card that they removed, or the charge would stay pending.",
          CardChecks::removedCard);

  private CardChecks() {}

  /** Says how the charge was refused, and fails the check if it was not. */
  public static String requireRefused(TestAccount account, Source card) {
    try {
      PaymentFact payment = account.send(account.newCharge(card, account.price()));
      require(payment.state().tookNothing(), "It was charged. " + describe(payment));
      return describe(payment);
    } catch (ProviderRefusal refusal) {
      if (refusal.objection() == Objection.CREDENTIALS) {
        throw refusal;
      }
      require(
          !refusal.decline().equals(Optional.of(DeclineCode.VERIFICATION_REQUIRED)),
          "The card still works if the buyer confirms. " + refusal.reason());
      return refusal.reason();
    }
  }

  private static String savedCard(TestAccount account) {
    Source card = account.provider().newSavedCard(account);
    ChargeRequest request = account.newCharge(card, account.price());
    return "The card was saved. "
        + describe(requireState(account.send(request), State.COMPLETED, request.amount()));
  }

  private static String removedCard(TestAccount account) {
    Source card = given("a saved card", () -> account.provider().newSavedCard(account));
    // Otherwise a card that never worked would pass.
    account.prepare(account.newCharge(card, account.price()));
    account.gateway().disableCard(card.token());
    return requireRefused(account, card);
  }
}
