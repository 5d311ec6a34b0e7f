package io.tillhouse.payments.outbox;

import java.util.HashMap;
import java.util.Map;

/** Counts this node's calls in flight. Half of the room is kept for endpoints that have none. */
final class Lanes {
  static final int PER_ENDPOINT = 8;
  static final int IN_ALL = 384;

  private final Map<String, Integer> open = new HashMap<>();
  private int total;

  synchronized boolean tryOpen(String endpointId) {
    int own = open.getOrDefault(endpointId, 0);
    if (own >= PER_ENDPOINT || total >= (own == 0 ? IN_ALL : IN_ALL / 2)) {
      return false;
    }
    open.put(endpointId, own + 1);
    total++;
    return true;
  }

  synchronized void close(String endpointId) {
    open.computeIfPresent(endpointId, (id, own) -> own == 1 ? null : own - 1);
    total--;
  }
}
