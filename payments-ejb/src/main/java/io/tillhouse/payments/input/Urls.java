package io.tillhouse.payments.input;

import com.google.common.base.CharMatcher;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import okhttp3.HttpUrl;

/**
 * Reads URLs as a browser does. {@link URI} refuses many that work, such as one whose host has an
 * umlaut or an underscore, or whose query has a bar.
 */
public final class Urls {
  private Urls() {}

  /** The host in ASCII, of a URL that has passed validation. */
  public static String hostOf(String url) {
    return HttpUrl.get(url).host();
  }

  public static boolean isHttps(String url) {
    return HttpUrl.get(url).isHttps();
  }

  /** The same address in a form that a strict parser takes. A URL that has such a form keeps it. */
  public static String strict(String url) {
    return isStrict(url) ? url : HttpUrl.get(url).uri().toASCIIString();
  }

  /**
   * Empty unless the text is an absolute http or https URL without credentials. Resolves nothing.
   */
  static Optional<HttpUrl> parse(String text) {
    // A browser drops a line break, but the text as it was typed also reaches logs and headers.
    return Optional.of(text)
        .filter(
            typed ->
                CharMatcher.javaIsoControl().matchesNoneOf(typed)
                    && typed.matches("(?is) *https?://.*"))
        .map(HttpUrl::parse)
        .filter(url -> url.username().isEmpty() && url.password().isEmpty() && hasStrictForm(url));
  }

  private static boolean hasStrictForm(HttpUrl url) {
    try {
      return url.uri().getRawAuthority() != null;
    } catch (RuntimeException e) {
      return false;
    }
  }

  private static boolean isStrict(String url) {
    try {
      return new URI(url).toASCIIString().equals(url);
    } catch (URISyntaxException e) {
      return false;
    }
  }
}
