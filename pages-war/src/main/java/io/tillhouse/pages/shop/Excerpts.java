package io.tillhouse.pages.shop;

/** Shortens text without splitting a character. */
final class Excerpts {
  private Excerpts() {}

  static String of(String text, int length) {
    String start = start(text, length);
    return start.equals(text) ? text : start.strip() + "…";
  }

  static String start(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length));
  }
}
