package io.tillhouse.launcher.node;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The installation folder: a built source tree or an unpacked archive. Any number of nodes can run
 * from the same folder, and none writes to it.
 */
public record Home(Path root) {
  public static Home current() {
    return new Home(
        Path.of(System.getProperty("tillhouse.home", ".")).toAbsolutePath().normalize());
  }

  public Path wildFly() {
    return outputOf("ear").resolve("wildfly");
  }

  public Path sandboxJar() {
    return outputOf("sandbox").resolve("tillhouse-sandbox.jar");
  }

  private Path outputOf(String module) {
    return root.resolve(Files.exists(root.resolve("pom.xml")) ? module + "/target" : "lib");
  }
}
