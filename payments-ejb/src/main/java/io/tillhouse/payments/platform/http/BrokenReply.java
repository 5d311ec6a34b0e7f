package io.tillhouse.payments.platform.http;

import java.io.IOException;

/** A server answered with a status, but the rest of its reply cannot be read. */
public final class BrokenReply extends IOException {
  private static final long serialVersionUID = 1L;

  private final int status;

  public BrokenReply(int status, IOException cause) {
    super(cause);
    this.status = status;
  }

  public int status() {
    return status;
  }
}
