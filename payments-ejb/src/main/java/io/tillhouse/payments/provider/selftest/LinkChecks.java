package io.tillhouse.payments.provider.selftest;

import static io.tillhouse.payments.provider.selftest.Check.describe;
import static io.tillhouse.payments.provider.selftest.Check.given;
import static io.tillhouse.payments.provider.selftest.Check.require;

import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.LinkRequest;
import io.tillhouse.payments.provider.PaymentFact;
import java.util.Optional;
import java.util.function.BiFunction;

/** Checks of payment links, as far as they go with nobody to pay one. */
public final class LinkChecks {
  public static final Check LOST_REPLY =
      new Check(
          "lost_link_reply",
          "A link whose reply is lost",
          "Asking again gives a link, which is the first one if the provider keeps idempotency keys.",
          "After a lost reply a buyer could not check out, or one checkout would have two pages to pay.",
          LinkChecks::lostReply);

  private LinkChecks() {}

  /**
   * The check of a link.
   *
   * @param totalOf reads what the provider's page asks the buyer for, apart from a fee on the buyer
   */
  public static Check link(BiFunction<TestAccount, Gateway.Link, Optional<Money>> totalOf) {
    return new Check(
        "link",
        "A link and its total",
        "A payment link of several lines is made for exactly the price, and reads as unpaid.",
        "Buyers could not check out, or would be asked for another amount, or would get the goods without paying.",
        account -> {
          Gateway.Link link = account.createLink(account.newLink());
          Money total =
              totalOf
                  .apply(account, link)
                  .orElseThrow(() -> new CheckFailed("The provider shows no total for the link."));
          String saw =
              "The link asks for %s, and the price is %s."
                  .formatted(total.display(), account.price().display());
          require(total.equals(account.price()), saw);
          requireUnpaid(account, link);
          return saw + " It is unpaid.";
        });
  }

  public static void requireUnpaid(TestAccount account, Gateway.Link link) {
    for (PaymentFact payment : account.gateway().paymentsOfOrder(link.orderId())) {
      require(payment.state().tookNothing(), "Nobody has paid the link. " + describe(payment));
    }
  }

  private static String lostReply(TestAccount account) {
    LinkRequest request = account.newLink();
    Gateway.Link first = given("a link", () -> account.createLink(request));
    Gateway.Link second = account.createLink(request);
    String saw = "The first link is %s, and the second %s.".formatted(first.id(), second.id());
    require(first.id().equals(second.id()) == account.gateway().remembersKeys(), saw);
    return saw;
  }
}
