package io.tillhouse.pages.shop;

import java.net.URI;

/** The content security policy of a page that has the card form. No inline script is allowed. */
final class CardFormPolicy {
  private static final String COMMON =
      "default-src 'none'; base-uri 'none'; frame-ancestors 'none'; ";

  /** The form can be redirected to a hosted page, and browsers apply form-action to that too. */
  private static final String STAND_IN =
      "script-src 'self' %1$s; connect-src %1$s; style-src 'self'; img-src 'self' data:; "
          + "form-action 'self' %1$s";

  /**
   * Square's script writes style elements and reports its errors to Sentry. For 3-D Secure it posts
   * to a frame from the buyer's bank. There is no list of the banks' origins, so frames and forms
   * may use any HTTPS origin. The hosts at Google are for Google Pay.
   */
  private static final String SQUARE =
      "script-src 'self' %1$s https://pay.google.com; "
          + "connect-src %1$s https://pci-connect.%2$s https://o160250.ingest.sentry.io "
          + "https://pay.google.com https://google.com https://www.google.com; "
          + "style-src 'self' 'unsafe-inline' %1$s; img-src 'self' data: %1$s https://www.gstatic.com; "
          + "font-src https://*.squarecdn.com https://d1g145x70srn7h.cloudfront.net; "
          + "frame-src https:; form-action 'self' https:";

  private CardFormPolicy() {}

  static String forScript(URI script) {
    String origin = script.getScheme() + "://" + script.getRawAuthority();
    return COMMON
        + switch (origin) {
          case "https://web.squarecdn.com" -> SQUARE.formatted(origin, "squareup.com");
          case "https://sandbox.web.squarecdn.com" ->
              SQUARE.formatted(origin, "squareupsandbox.com");
          default -> STAND_IN.formatted(origin);
        };
  }
}
