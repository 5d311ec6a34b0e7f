package io.tillhouse.sandbox.wire;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** A refused request, with the status and body that the provider would reply with. */
public abstract class Refusal extends RuntimeException {
  protected Refusal(String message) {
    super(message);
  }

  public abstract int status();

  public abstract ObjectNode body();
}
