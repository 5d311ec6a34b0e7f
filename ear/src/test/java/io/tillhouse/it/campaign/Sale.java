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
  static final long AMOUNT_OFF = 500;
  static final long ITEM_PRICE = 2000;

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
    COLLECTION,
    /**
     * A checkout paid half by gift card and half by card. An unlucky buyer leaves after the gift
     * card.
     */
    SPLIT_TENDER,
    /**
     * A checkout paid twice, after which the seller refunds the first payment. An unlucky sale has
     * both refunded.
     */
    SECOND_PAYMENT,
    /**
     * A checkout for a course and the last two of an item, with a coupon and included tax. One unit
     * of the item is then refunded.
     */
    CART,
    /**
     * Four buyers at once, for the two uses of a coupon. In an unlucky sale, a buyer whose card is
     * declined has come first.
     */
    COUPON_RACE
  }

  static Sale draw(int number, List<Seller> sellers, Random dice) {
    Kind kind = Kind.values()[dice.nextInt(Kind.values().length)];
    boolean atPaystack =
        switch (kind) {
          case HOLD, ARTICLE, SPLIT_TENDER, SECOND_PAYMENT -> false;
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

  /** How many payments of the amount make up the price. */
  int parts() {
    return switch (kind) {
      case PLAN -> 3;
      case SPLIT_TENDER -> 2;
      default -> 1;
    };
  }

  /** How often a buyer who completes the sale means to be charged. */
  int charges() {
    return kind == Kind.SECOND_PAYMENT || kind == Kind.COUPON_RACE ? 2 : parts();
  }

  /** How many customers get the course if the sale completes. */
  int owners() {
    return kind == Kind.COUPON_RACE ? 2 : 1;
  }

  /** The course's price, which a coupon and a cart's other line then bring to the amount. */
  long listPrice() {
    return switch (kind) {
      case CART -> amount() + AMOUNT_OFF - 2 * ITEM_PRICE;
      case COUPON_RACE -> amount() + AMOUNT_OFF;
      default -> amount() * parts();
    };
  }

  String itemId() {
    return name() + "-item";
  }

  boolean isLeftPartlyPaid() {
    return kind == Kind.SPLIT_TENDER && unlucky;
  }

  String currency() {
    return atPaystack ? "NGN" : "USD";
  }

  @Override
  public String toString() {
    return "%s (%s of %d %s)".formatted(name(), kind, amount(), currency());
  }
}
