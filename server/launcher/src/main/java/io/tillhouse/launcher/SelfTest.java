package io.tillhouse.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.launcher.node.JsonApi;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "selftest",
    description =
        "Tries Tillhouse on a tenant's test accounts at the providers. Exits with 1 if a check fails.")
final class SelfTest implements Callable<Integer> {
  private static final Duration POLL = Duration.ofMillis(300);

  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec spec;

  @SuppressWarnings("NullAway.Init")
  @Option(names = "--tenant", paramLabel = "ID", required = true, description = "A test tenant.")
  String tenant;

  @Option(names = "--provider", paramLabel = "TYPE", description = "Tries this provider alone.")
  @Nullable String provider;

  @Option(
      names = "--check",
      paramLabel = "NAME",
      split = ",",
      description = "Runs only these checks, besides credentials and cleanup.")
  List<String> checks = new ArrayList<>();

  @Option(names = "--json", description = "Prints the report as JSON.")
  boolean json;

  @Override
  public Integer call() throws IOException, InterruptedException {
    JsonNode run = ServerCall.make(this::runToItsEnd);
    var out = spec.commandLine().getOut();
    if (json) {
      out.println(((ObjectNode) run).without("report").toPrettyString());
    } else {
      out.print(run.path("report").asText());
      out.flush();
    }
    return run.path("status").asText().equals("passed") ? 0 : 1;
  }

  /** Progress goes to standard error, so that standard output is the report alone. */
  private JsonNode runToItsEnd(JsonApi operator) {
    var request =
        JsonApi.JSON.createObjectNode().put("tenant_id", tenant).put("provider", provider);
    checks.forEach(request.putArray("checks")::add);
    JsonNode run = operator.send("POST", "/self-tests", request);
    String path = "/self-tests/" + run.required("id").asText();
    for (int shown = 0; ; run = operator.get(path)) {
      for (; shown < run.path("checks").size(); shown++) {
        JsonNode check = run.path("checks").get(shown);
        spec.commandLine()
            .getErr()
            .printf(
                "[%2d/%d] %-8s %s%n",
                shown + 1,
                run.path("total").asInt(),
                check.path("status").asText(),
                check.path("name").asText())
            .flush();
      }
      if (!run.path("status").asText().equals("running")) {
        return run;
      }
      LockSupport.parkNanos(POLL.toNanos());
    }
  }
}
