package io.tillhouse.launcher;

import io.tillhouse.launcher.node.Environment;
import io.tillhouse.launcher.node.Home;
import io.tillhouse.launcher.node.Node;
import io.tillhouse.launcher.wildfly.WildFly;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Runs the server in the foreground, with no demo data.")
final class Serve implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec spec;

  @Override
  public Integer call() throws IOException, InterruptedException {
    var node = Node.of(Environment.ofThisProcess());
    try (var lock = node.data().lock()) {
      var server = WildFly.boot(Home.current(), node);
      server.deploy();
      spec.commandLine()
          .getOut()
          .printf(
              "%sTillhouse is ready at %s, with its data in %s%n",
              firstRunStep(node), node.publicUrl(), node.data());
      return server.runUntilStopped();
    }
  }

  private static String firstRunStep(Node node) {
    var operators = node.operatorApi().get("/staff?role=operator");
    return operators.path("data").isEmpty()
        ? "The admin console has no operator yet. Make the first at %s/admin/setup%n"
            .formatted(node.publicUrl())
        : "";
  }
}
