package io.tillhouse.catalog.file;

import com.google.common.escape.Escaper;
import com.google.common.net.PercentEscaper;
import java.util.Map;

/** The headers under which a file is served, so that no browser runs it. */
public final class FileHeaders {
  private static final Escaper RFC_8187 = new PercentEscaper("-._~", false);

  private FileHeaders() {}

  public static Map<String, String> of(FileView file) {
    return Map.of(
        "Content-Type",
        file.contentType(),
        "Content-Length",
        String.valueOf(file.size()),
        "Content-Disposition",
        (file.isImage() ? "inline" : "attachment") + named(file.name()),
        "Content-Security-Policy",
        "default-src 'none'; frame-ancestors 'none'; sandbox",
        "X-Content-Type-Options",
        "nosniff");
  }

  /** A slash could name another folder, and a change of direction could disguise the extension. */
  private static String named(String name) {
    String safe = name.replaceAll("[/\\\\\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069]", "_");
    return "; filename=\"%s\"; filename*=UTF-8''%s"
        .formatted(safe.replaceAll("[^\\w .()+-]", "_"), RFC_8187.escape(safe));
  }
}
