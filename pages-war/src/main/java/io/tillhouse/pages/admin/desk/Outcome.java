package io.tillhouse.pages.admin.desk;

import org.jspecify.annotations.Nullable;

/**
 * How a change went, for the page that follows it.
 *
 * @param next where to go, if not back to the same page
 * @param secret shown once beside the text, and never logged
 */
public record Outcome(
    String text,
    @Nullable String objectId,
    boolean warning,
    @Nullable String next,
    @Nullable String secret) {
  public static Outcome done(String text, @Nullable String objectId) {
    return new Outcome(text, objectId, false, null, null);
  }

  public static Outcome warning(String text) {
    return new Outcome(text, null, true, null, null);
  }

  public Outcome thenGoTo(String address) {
    return new Outcome(text, objectId, warning, address, secret);
  }

  public Outcome revealing(@Nullable String value) {
    return new Outcome(text, objectId, warning, next, value);
  }

  @Override
  public String toString() {
    return "Outcome[" + text + "]";
  }
}
