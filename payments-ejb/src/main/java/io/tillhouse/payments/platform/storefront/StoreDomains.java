package io.tillhouse.payments.platform.storefront;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Which host names a store can have. */
final class StoreDomains {
  /** Two labels or more, of which the last starts with a letter, so that no IP address matches. */
  private static final Pattern HOST_NAME =
      Pattern.compile("([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\\.){1,20}[a-z][a-z0-9-]{1,62}");

  private StoreDomains() {}

  /** A request's host as a domain is stored. */
  public static String normalized(String host) {
    String lowerCase = host.toLowerCase(Locale.ROOT);
    return lowerCase.endsWith(".") ? lowerCase.substring(0, lowerCase.length() - 1) : lowerCase;
  }

  /** The server's own names are ruled out, since a store's host serves no console and no API. */
  static boolean isPossible(String host, Set<String> serverHosts) {
    return HOST_NAME.matcher(host).matches() && !serverHosts.contains(host);
  }
}
