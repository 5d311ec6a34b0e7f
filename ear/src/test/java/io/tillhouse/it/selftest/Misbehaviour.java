package io.tillhouse.it.selftest;

import java.util.function.Consumer;

/**
 * A way in which the sandbox departs from what one check expects.
 *
 * @param saw part of what the check must then say that it saw
 */
record Misbehaviour<S>(String check, String what, Consumer<S> arrange, String saw) {
  /** Lets a test write JSON with single quotes. */
  static String json(String text) {
    return text.replace('\'', '"');
  }

  @Override
  public String toString() {
    return check + " fails if " + what;
  }
}
