package io.tillhouse.catalog.shopper;

import io.tillhouse.catalog.store.ShopErrors;
import io.tillhouse.payments.order.Order;
import io.tillhouse.payments.problem.Refusal;
import java.time.Duration;

/**
 * How often something may be tried in one store.
 *
 * <p>A stranger can use up the count of an address or of a whole store. So passing such a count
 * first only tightens the limit for each client, and an honest buyer still gets two tries.
 */
@SuppressWarnings("ImmutableEnumChecker") // A Cap is a record of two numbers.
public enum Limit {
  /** Cards that were not accepted. At the store's ceiling, the provider's page is still open. */
  CARD(ShopErrors.TOO_MANY_CARDS, Duration.ofHours(1), 10, Cap.tightensAt(5), new Cap(50, 200)),
  /** Wrong one-time codes for mobile money, since a stranger may have typed the phone's number. */
  CODE(ShopErrors.TOO_MANY_CODES, Duration.ofHours(1), 10, Cap.NONE, Cap.tightensAt(100)),
  /** Codes that gave no discount. */
  COUPON(ShopErrors.TOO_MANY_COUPONS, Duration.ofHours(1), 10, Cap.NONE, new Cap(100, 1000)),
  /**
   * Links that were asked for and not used. The window is a link's life, so an address at its
   * ceiling always has a link that works.
   */
  SIGN_IN(
      ShopErrors.TOO_MANY_SIGN_INS, Duration.ofMinutes(30), 20, new Cap(5, 5), Cap.tightensAt(200)),
  /** Unpaid payment pages and transfers, each of which is a call to the provider. */
  CHECKOUT(
      ShopErrors.TOO_MANY_CHECKOUTS, Duration.ofMinutes(30), 20, Cap.NONE, Cap.tightensAt(1000)),
  /** Open checkouts that hold a coupon or limited stock. A large one counts several times. */
  RESERVATION(
      ShopErrors.TOO_MANY_CHECKOUTS, Duration.ofMinutes(30), 5, Cap.NONE, Cap.tightensAt(200)),
  /** Questions to the provider from a page that waits. The address is the checkout's id. */
  SYNC(
      ShopErrors.TOO_MANY_CHECKOUTS, Duration.ofSeconds(10), 10, new Cap(1, 1), Cap.tightensAt(50));

  private static final int WHEN_TIGHT = 2;

  /** Many known buyers may share a client, such as a school's network. */
  private static final long KNOWN_BUYERS_PER_CLIENT = 5;

  private final ShopErrors error;
  private final Duration window;
  private final int perClient;
  private final Cap perAddress;
  private final Cap perStore;

  /**
   * The attempts in the window, with the one that is being judged.
   *
   * @param tries the client's attempts, with a large one counted only once
   */
  record Counts(long client, long address, long store, long tries) {
    Counts(long client, long address, long store) {
      this(client, address, store, client);
    }
  }

  private record Cap(int tightensAbove, int ceiling) {
    static final Cap NONE = tightensAt(Integer.MAX_VALUE);

    static Cap tightensAt(int count) {
      return new Cap(count, Integer.MAX_VALUE);
    }

    boolean allows(long count, long ofClient) {
      return count <= ceiling && (count <= tightensAbove || ofClient <= WHEN_TIGHT);
    }
  }

  Limit(ShopErrors error, Duration window, int perClient, Cap perAddress, Cap perStore) {
    this.error = error;
    this.window = window;
    this.perClient = perClient;
    this.perAddress = perAddress;
    this.perStore = perStore;
  }

  Duration window() {
    return window;
  }

  boolean allowsStranger(Counts counts) {
    return counts.client() <= perClient
        && perAddress.allows(counts.address(), counts.tries())
        && perStore.allows(counts.store(), counts.tries());
  }

  /** A buyer whom the store knows has a count of their own, which no stranger can add to. */
  boolean allowsKnownBuyer(Counts counts) {
    return counts.address() <= perClient && counts.client() <= perClient * KNOWN_BUYERS_PER_CLIENT;
  }

  /** An order that cost nothing stays counted, or a free coupon could mail receipts without end. */
  boolean forgives(Order order) {
    return this == RESERVATION
        ? order.status() != Order.Status.OPEN
        : order.status() == Order.Status.PAID && !order.isFree();
  }

  Refusal refusal() {
    return error.because("There have been too many attempts.");
  }
}
