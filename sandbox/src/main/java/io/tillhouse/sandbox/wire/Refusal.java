package io.tillhouse.sandbox.wire;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** A request that is turned down, with the status and body that its provider would answer. */
public abstract class Refusal extends RuntimeException {
  protected Refusal(String message) {
    super(message);
  }

  public abstract int status();

  public abstract ObjectNode body();
}
