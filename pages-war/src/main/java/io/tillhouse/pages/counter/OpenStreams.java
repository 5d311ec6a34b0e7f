package io.tillhouse.pages.counter;

import java.util.ArrayList;
import java.util.List;

/** This node's open streams. Anyone with a link can open one, so their number is capped. */
final class OpenStreams {
  private static final int MOST_IN_ALL = 1000;

  /** This limit and the next stop one popular tenant or counter from using up all the streams. */
  private static final int MOST_PER_TENANT = 500;

  private static final int MOST_PER_COUNTER = 250;

  private final List<EventStream> streams = new ArrayList<>();
  private boolean closed;

  synchronized boolean admit(EventStream newStream) {
    List<EventStream> present = snapshot();
    long ofCounter =
        present.stream().filter(stream -> stream.token().equals(newStream.token())).count();
    long ofTenant =
        present.stream().filter(stream -> stream.tenant().equals(newStream.tenant())).count();
    if (closed
        || present.size() >= MOST_IN_ALL
        || ofTenant >= MOST_PER_TENANT
        || ofCounter >= MOST_PER_COUNTER) {
      return false;
    }
    streams.add(newStream);
    return true;
  }

  synchronized List<EventStream> snapshot() {
    streams.removeIf(EventStream::hasEnded);
    return List.copyOf(streams);
  }

  /** Ends every stream, and admits no more. */
  synchronized void close() {
    closed = true;
    snapshot().forEach(EventStream::end);
  }

  synchronized boolean isClosed() {
    return closed;
  }
}
