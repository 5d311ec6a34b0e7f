package io.tillhouse.payments.platform.job;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Limits how many of this node's threads each owner (a tenant or an endpoint) may use, so that slow
 * owners cannot take them all. One permit stands for one thread.
 */
public final class ConcurrencyLimiter {
  private final int each;
  private final int shared;
  private final int inAll;
  private final Map<String, Integer> held = new HashMap<>();
  private int total;

  /**
   * Creates a limiter with no permits in use.
   *
   * @param each the most permits that one owner may hold
   * @param shared once this many permits are in use, the rest are kept for owners that hold none
   * @param inAll the most permits that all owners may hold together
   */
  public ConcurrencyLimiter(int each, int shared, int inAll) {
    this.each = each;
    this.shared = shared;
    this.inAll = inAll;
  }

  public synchronized boolean tryAcquire(String owner) {
    if (!hasRoomFor(owner)) {
      return false;
    }
    held.merge(owner, 1, Integer::sum);
    total++;
    return true;
  }

  public synchronized int heldBy(String owner) {
    return held.getOrDefault(owner, 0);
  }

  public synchronized void release(String owner) {
    held.computeIfPresent(owner, (id, own) -> own == 1 ? null : own - 1);
    total--;
  }

  synchronized boolean hasRoomFor(String owner) {
    int own = held.getOrDefault(owner, 0);
    return own < each && total < (own == 0 ? inAll : shared);
  }

  synchronized boolean isEmpty() {
    return total == 0;
  }

  synchronized boolean isFull() {
    return total >= inAll;
  }

  /** The owners that hold permits and cannot get any more. */
  synchronized Set<String> ownersAtLimit() {
    return held.keySet().stream().filter(owner -> !hasRoomFor(owner)).collect(Collectors.toSet());
  }
}
