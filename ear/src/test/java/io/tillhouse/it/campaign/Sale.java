package io.tillhouse.it.campaign;

import java.util.List;
import java.util.Random;

/**
 * One operation, chosen at random from the seed. Its amount identifies it (except for an article),
 * so it can be found in the provider's records without trusting any id from Tillhouse.
 *
 * @param unlucky the buyer's card is declined, or the buyer walks away
 */
record Sale(int number, Kind kind, Seller seller, boolean atPaystack, boolean unlucky) {
  /** The ways to trade. */
  enum Kind {
    CHECKOUT,
    CHARGE,
    /** Two requests for one course at the same moment, each with its own key and card. */
    DOUBLE_CLICK,
    HOLD,
    ARTICLE,
    /**
     * Two simultaneous refunds, each for three fifths of the amount. An unlucky sale then has the
     * rest refunded too.
     */
    REFUND,
    /** A deposit and two instalments, all of one amount. */
    PLAN,
    COLLECTION
  }

  static Sale draw(int number, List<Seller> sellers, Random dice) {
    Kind kind = Kind.values()[dice.nextInt(Kind.values().length)];
    boolean atPaystack =
        switch (kind) {
          case HOLD, ARTICLE -> false;
          case COLLECTION -> true;
          default -> dice.nextBoolean();
        };
    Seller seller = sellers.get(dice.nextInt(sellers.size()));
    return new Sale(number, kind, seller, atPaystack, dice.nextInt(6) == 0);
  }

  /** Serves as the customer's id, the course's id and the article's title. */
  String name() {
    return "sale-" + number;
  }

  long amount() {
    return kind == Kind.ARTICLE ? Seller.ARTICLE_PRICE : 10_000 + number;
  }

  int parts() {
    return kind == Kind.PLAN ? 3 : 1;
  }

  String currency() {
    return atPaystack ? "NGN" : "USD";
  }

  @Override
  public String toString() {
    return "%s (%s of %d %s)".formatted(name(), kind, amount(), currency());
  }
}
