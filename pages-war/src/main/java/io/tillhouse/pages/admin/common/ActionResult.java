package io.tillhouse.pages.admin.common;

import org.jspecify.annotations.Nullable;

/**
 * The result of a console action, which the next page shows.
 *
 * @param next where to redirect, or null to return to the same page
 * @param secret a value that is shown once beside the text, and never logged
 */
public record ActionResult(
    String text,
    @Nullable String objectId,
    boolean warning,
    @Nullable String next,
    @Nullable String secret) {
  public static ActionResult done(String text, @Nullable String objectId) {
    return new ActionResult(text, objectId, false, null, null);
  }

  public static ActionResult warning(String text) {
    return new ActionResult(text, null, true, null, null);
  }

  public ActionResult thenGoTo(String address) {
    return new ActionResult(text, objectId, warning, address, secret);
  }

  public ActionResult revealing(@Nullable String value) {
    return new ActionResult(text, objectId, warning, next, value);
  }

  @Override
  public String toString() {
    return "ActionResult[" + text + "]";
  }
}
