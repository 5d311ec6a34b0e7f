package io.tillhouse.launcher.node;

import java.nio.file.Path;

/** The built source tree. Any number of nodes run from one, and none writes to it. */
public record Checkout(Path root) {
  public static Checkout current() {
    return new Checkout(
        Path.of(System.getProperty("tillhouse.checkout", ".")).toAbsolutePath().normalize());
  }

  public Path wildFly() {
    return root.resolve("ear/target/wildfly");
  }

  public Path sandboxJar() {
    return root.resolve("sandbox/target/tillhouse-sandbox.jar");
  }
}
