package io.tillhouse.pages.counter;

import java.util.ArrayList;
import java.util.List;

/** This node's open streams. Anyone with a link can open one, so their number is capped. */
final class OpenStreams {
  private static final int MOST_IN_ALL = 1000;

  /** So that one popular tenant, or counter, leaves room for the others. */
  private static final int MOST_PER_TENANT = 500;

  private static final int MOST_PER_COUNTER = 250;

  private final List<EventStream> viewers = new ArrayList<>();
  private boolean closed;

  synchronized boolean admit(EventStream newcomer) {
    List<EventStream> present = present();
    long alongside =
        present.stream().filter(stream -> stream.token().equals(newcomer.token())).count();
    long ofTenant =
        present.stream().filter(stream -> stream.tenant().equals(newcomer.tenant())).count();
    if (closed
        || present.size() >= MOST_IN_ALL
        || ofTenant >= MOST_PER_TENANT
        || alongside >= MOST_PER_COUNTER) {
      return false;
    }
    viewers.add(newcomer);
    return true;
  }

  synchronized List<EventStream> present() {
    viewers.removeIf(EventStream::hasEnded);
    return List.copyOf(viewers);
  }

  /** Ends every stream, and admits no more. */
  synchronized void close() {
    closed = true;
    present().forEach(EventStream::end);
  }

  synchronized boolean isClosed() {
    return closed;
  }
}
