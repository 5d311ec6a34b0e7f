package io.tillhouse.bench.floor;

import io.tillhouse.launcher.node.Environment;
import io.tillhouse.launcher.node.Home;
import io.tillhouse.launcher.node.Node;
import io.tillhouse.launcher.wildfly.WildFly;
import java.io.IOException;

/**
 * Boots the server just as {@code ./tillhouse serve} does, and deploys whichever EAR is in the
 * installation.
 */
public final class FloorServer {
  private FloorServer() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    var node = Node.of(Environment.ofThisProcess());
    try (var lock = node.data().lock()) {
      var server = WildFly.boot(Home.current(), node);
      server.deploy();
      server.runUntilStopped();
    }
  }
}
