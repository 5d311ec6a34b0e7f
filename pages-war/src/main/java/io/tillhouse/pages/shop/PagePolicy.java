package io.tillhouse.pages.shop;

import io.tillhouse.catalog.content.Video;
import org.jspecify.annotations.Nullable;

/** Widens the content security policy, which allows no script and nothing from another host. */
final class PagePolicy {
  private static final String HEADER = "Content-Security-Policy";
  private static final String COMMON =
      "default-src 'none'; style-src 'self'; base-uri 'none'; frame-ancestors 'none'; ";

  private PagePolicy() {}

  static void allowOwnScripts() {
    Navigation.header(
        HEADER, COMMON + "img-src 'self' data:; script-src 'self'; connect-src 'self'");
  }

  /** For the seller's Markdown, whose images may be anywhere, and their video. */
  static void allowSellerContent(@Nullable Video video) {
    String player =
        video == null
            ? ""
            : (video.isEmbedded() ? "; frame-src " : "; media-src ") + video.origin();
    Navigation.header(HEADER, COMMON + "img-src 'self' data: https:" + player);
  }
}
