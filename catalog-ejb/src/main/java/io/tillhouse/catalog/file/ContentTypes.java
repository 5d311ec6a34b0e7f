package io.tillhouse.catalog.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Map;

/**
 * Tells a file's type from its first bytes. It knows only types that cannot hold a page's script,
 * so HTML and SVG are plain bytes to it.
 */
final class ContentTypes {
  private static final int LONGEST_SIGNATURE = 16;

  private static final Map<String, String> SIGNATURES =
      Map.of(
          "image/png", "\\x89PNG\\r\\n\\x1a\\n\\x00\\x00\\x00\\rIHDR",
          "image/jpeg", "\\xff\\xd8\\xff[\\xc0-\\xfe]",
          "image/gif", "GIF8[79]a.{7}",
          "image/webp", "RIFF.{4}WEBPVP8[ LX]",
          "application/pdf", "%PDF-",
          "application/zip", "PK\\x03\\x04");

  private ContentTypes() {}

  static String of(byte[] content) {
    String start = new String(content, 0, Math.min(content.length, LONGEST_SIGNATURE), ISO_8859_1);
    return SIGNATURES.entrySet().stream()
        .filter(known -> start.matches("(?s)" + known.getValue() + ".*"))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("application/octet-stream");
  }
}
