package io.tillhouse.launcher;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;

/** Formats the current time for use in a file name. */
final class FileTimestamps {
  private static final DateTimeFormatter FORMAT =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'").withZone(ZoneOffset.UTC);

  private FileTimestamps() {}

  static String now() {
    return FORMAT.format(Instant.now());
  }
}
