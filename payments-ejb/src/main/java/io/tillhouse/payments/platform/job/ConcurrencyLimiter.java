package io.tillhouse.payments.platform.job;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Shares out threads on this node, so that those who are slow cannot take them all. */
public final class ConcurrencyLimiter {
  private final int each;
  private final int shared;
  private final int inAll;
  private final Map<String, Integer> open = new HashMap<>();
  private int total;

  /**
   * @param each the most that one owner gets
   * @param shared once this many are open, the rest are kept for owners who have none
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
    open.merge(owner, 1, Integer::sum);
    total++;
    return true;
  }

  public synchronized int heldBy(String owner) {
    return open.getOrDefault(owner, 0);
  }

  public synchronized void release(String owner) {
    open.computeIfPresent(owner, (id, own) -> own == 1 ? null : own - 1);
    total--;
  }

  synchronized boolean hasRoomFor(String owner) {
    int own = open.getOrDefault(owner, 0);
    return own < each && total < (own == 0 ? inAll : shared);
  }

  synchronized boolean isEmpty() {
    return total == 0;
  }

  synchronized boolean isFull() {
    return total >= inAll;
  }

  /** The owners who have lanes, and can get no more. */
  synchronized Set<String> ownersAtLimit() {
    return open.keySet().stream().filter(owner -> !hasRoomFor(owner)).collect(Collectors.toSet());
  }
}
