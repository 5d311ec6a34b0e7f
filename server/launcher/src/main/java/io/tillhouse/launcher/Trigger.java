package io.tillhouse.launcher;

import static io.tillhouse.launcher.node.Polling.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.launcher.events.DemoClient;
import io.tillhouse.launcher.events.EventFeed;
import io.tillhouse.launcher.events.EventScenarios;
import io.tillhouse.launcher.node.CommandFailure;
import io.tillhouse.launcher.node.Environment;
import io.tillhouse.launcher.node.Node;
import io.tillhouse.launcher.node.Progress;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "trigger",
    description = "Makes an event really happen, in the demo that ./tillhouse dev is running.")
final class Trigger implements Callable<Integer> {
  private static final Duration TIMEOUT = Duration.ofSeconds(60);

  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec spec;

  @Parameters(
      paramLabel = "EVENT",
      arity = "1..*",
      completionCandidates = Names.class,
      description = "Any of: ${COMPLETION-CANDIDATES}.")
  List<String> events = new ArrayList<>();

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return EventScenarios.names().iterator();
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    for (String event : events) {
      if (!EventScenarios.names().contains(event)) {
        throw new CommandFailure(
            event + " is no event that can be triggered: ./tillhouse trigger --help lists them.");
      }
    }
    DemoClient demo = DemoClient.of(Node.of(Environment.ofThisProcess()));
    for (String event : events) {
      spec.commandLine().getOut().println(EventFeed.lineFor(trigger(demo, event)));
    }
    return 0;
  }

  private static JsonNode trigger(DemoClient demo, String event) throws InterruptedException {
    EventFeed feed = new EventFeed(demo.app(), event);
    List<JsonNode> received = new ArrayList<>();
    try (var progress = new Progress("Waiting for " + event)) {
      EventScenarios.run(event, demo);
      if (!within(TIMEOUT, () -> received.addAll(feed.poll()))) {
        throw new CommandFailure(
            event + " did not come. Are faults or held webhooks set in the sandbox?");
      }
    }
    return received.get(0);
  }
}
