package io.tillhouse.it.harness;

import java.net.URI;

/** A running Tillhouse, as a test sees it from outside. */
public interface Server {
  /** The root, with no trailing slash. The API is under {@code /api/v1}. */
  URI url();

  String operatorKey();

  /** The stand-in for Square that this server calls. */
  URI sandboxUrl();

  /** The whole of the server's log so far. */
  String log();

  /** Fails a test that is about to disturb other tests running on the same server. */
  default void requireNoOtherTests() {}
}
