package io.tillhouse.launcher.wildfly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Points every handler at the JSON formatter. WildFly takes no expression for a formatter's name,
 * and a change after the boot would leave the first lines as text.
 */
final class JsonLogs {
  private JsonLogs() {}

  /** Edits a node's own copy of the configuration. */
  static void turnOn(Path configuration) throws IOException {
    swap(configuration.resolve("standalone.xml"), "<named-formatter name=\"");
    swap(configuration.resolve("logging.properties"), ".formatter=");
  }

  private static void swap(Path file, String before) throws IOException {
    Files.writeString(file, Files.readString(file).replace(before + "PATTERN", before + "JSON"));
  }
}
