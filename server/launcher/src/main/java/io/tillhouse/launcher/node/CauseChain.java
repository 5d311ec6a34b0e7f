package io.tillhouse.launcher.node;

import java.util.ArrayList;
import java.util.List;

/** An exception and its causes. Each is listed once, since H2's can form a cycle. */
public final class CauseChain {
  private CauseChain() {}

  public static List<Throwable> of(Throwable failure) {
    List<Throwable> chain = new ArrayList<>();
    for (Throwable next = failure; next != null && !chain.contains(next); next = next.getCause()) {
      chain.add(next);
    }
    return chain;
  }

  public static Throwable rootOf(Throwable failure) {
    List<Throwable> chain = of(failure);
    return chain.get(chain.size() - 1);
  }
}
