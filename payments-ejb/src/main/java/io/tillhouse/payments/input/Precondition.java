package io.tillhouse.payments.input;

import io.tillhouse.payments.problem.Errors;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The state that an editor expects to find, in the terms of HTTP's {@code If-Match} and {@code
 * If-None-Match}. Check it under the row's lock, so that only one of two racing edits passes.
 */
public record Precondition(@Nullable String ifMatch, @Nullable String ifNoneMatch) {
  public static final Precondition NONE = new Precondition(null, null);

  /** A tag without quotes is accepted too, because a shell easily strips them. */
  private static final Pattern TAG = Pattern.compile("(W/)?\"[^\"]*\"|[^\\s,]+");

  /** Expects the state that has this tag. With no tag, expects nothing. */
  public static Precondition is(@Nullable String etag) {
    return etag == null ? NONE : new Precondition(quoted(etag), null);
  }

  public static String quoted(String etag) {
    return '"' + etag + '"';
  }

  /**
   * Refuses the edit unless the expectation holds.
   *
   * @param etag the object's tag as it is stored, or null if there is no such object
   */
  public void check(@Nullable String etag) {
    if (ifMatch != null && !names(ifMatch, etag, false)) {
      throw Errors.VERSION_CONFLICT.because(
          etag == null
              ? "It does not exist, so If-Match cannot match. Nothing was saved."
              : "It has been changed since you read it, so nothing was saved. Look at it again, and then repeat your change.");
    }
    if (ifNoneMatch != null && names(ifNoneMatch, etag, true)) {
      throw Errors.VERSION_CONFLICT.because(
          "It exists, and If-None-Match rules it out. Nothing was saved.");
    }
  }

  private static boolean names(String header, @Nullable String etag, boolean weakMatches) {
    if (etag == null) {
      return false;
    }
    List<String> given = TAG.matcher(header).results().map(MatchResult::group).toList();
    return given.contains("*")
        || given.contains(quoted(etag))
        || given.contains(etag)
        || (weakMatches && given.contains("W/" + quoted(etag)));
  }
}
