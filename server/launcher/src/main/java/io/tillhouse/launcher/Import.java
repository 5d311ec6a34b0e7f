package io.tillhouse.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.launcher.demo.Demo;
import io.tillhouse.launcher.node.CommandFailure;
import io.tillhouse.launcher.node.Environment;
import io.tillhouse.launcher.node.JsonApi;
import io.tillhouse.launcher.node.Node;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "import",
    description =
        "Imports customers, products or past purchases from a CSV or XLSX file, or Square's catalog. Exits with 1 if a row is rejected.",
    footer = {"", "The tenant is that of TILLHOUSE_API_KEY, or else the demo's."},
    sortOptions = false)
final class Import implements Callable<Integer> {
  private static final int MAX_BYTES = 20 << 20;
  private static final Duration POLL = Duration.ofMillis(200);

  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec spec;

  @SuppressWarnings("NullAway.Init")
  @Parameters(
      index = "0",
      paramLabel = "KIND",
      description = "customers, products, purchases or square-catalog.")
  String kind;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "Left out for square-catalog.")
  @Nullable Path file;

  @Option(names = "--dry-run", description = "Only reports what would change.")
  boolean dryRun;

  @Option(
      names = "--events",
      description = "Sends purchase.granted for each new purchase, and an event at the end.")
  boolean events;

  @Option(
      names = "--decimal-mark",
      paramLabel = "MARK",
      description = "point or comma, for prices such as 1.234.")
  String decimalMark = "";

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "dmy, mdy or ymd, for dates such as 01/02/2024.")
  String dateOrder = "";

  @Option(names = "--encoding", paramLabel = "NAME", description = "Such as Shift_JIS.")
  String encoding = "";

  @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet to read.")
  String sheet = "";

  @Option(names = "--json", description = "Prints the result as JSON.")
  boolean json;

  @Override
  public Integer call() throws IOException, InterruptedException {
    byte[] content = content();
    String key = apiKey();
    JsonNode result = ServerCall.make(server -> runToItsEnd(server.withKey(key), content));
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(result.toPrettyString());
    } else {
      report(result, out);
    }
    return result.path("errors").isEmpty() ? 0 : 1;
  }

  private byte[] content() throws IOException {
    if (file == null) {
      if (!kind.endsWith("catalog")) {
        throw new CommandFailure("Name the file: ./tillhouse import KIND FILE.");
      }
      return new byte[0];
    }
    if (!Files.isReadable(file) || Files.isDirectory(file)) {
      throw new CommandFailure("There is no file " + file + " that can be read.");
    }
    try (InputStream input = Files.newInputStream(file)) {
      byte[] content = input.readNBytes(MAX_BYTES + 1);
      if (content.length > MAX_BYTES) {
        throw new CommandFailure(file + " is larger than 20 MiB. Split it into smaller files.");
      }
      return content;
    }
  }

  private static String apiKey() throws IOException {
    Node node = Node.of(Environment.ofThisProcess());
    Optional<String> ofDemo = Demo.apiKeyIn(node.data());
    return node.environment()
        .values()
        .text("TILLHOUSE_API_KEY")
        .or(() -> ofDemo)
        .orElseThrow(() -> new CommandFailure("Set TILLHOUSE_API_KEY to a tenant's key."));
  }

  /** Progress goes to standard error, so that standard output is the report alone. */
  private JsonNode runToItsEnd(JsonApi app, byte[] content) {
    JsonNode job = app.upload("/imports?" + query(), content);
    String path = "/imports/" + job.required("id").asText();
    for (int tenthsShown = 0; job.path("status").asText().equals("running"); job = app.get(path)) {
      int processed = job.path("processed").asInt();
      int total = job.path("total").asInt();
      if (total > 0 && 10 * processed / total > tenthsShown) {
        tenthsShown = 10 * processed / total;
        spec.commandLine().getErr().println(processed + " of " + total + " rows");
      }
      LockSupport.parkNanos(POLL.toNanos());
    }
    return job;
  }

  private String query() {
    Map<String, String> options = new LinkedHashMap<>();
    options.put("kind", kind);
    options.put("dry_run", dryRun ? "true" : "");
    options.put("events", events ? "true" : "");
    options.put("decimal_mark", decimalMark);
    options.put("date_order", dateOrder);
    options.put("encoding", encoding);
    options.put("sheet", sheet);
    return options.entrySet().stream()
        .filter(option -> !option.getValue().isEmpty())
        .map(option -> option.getKey() + "=" + JsonApi.escaped(option.getValue()))
        .collect(Collectors.joining("&"));
  }

  private void report(JsonNode result, PrintWriter out) {
    for (JsonNode error : result.path("errors")) {
      int row = error.path("row").asInt();
      out.println((row == 0 ? "Stopped" : "Row " + row) + ": " + error.path("message").asText());
    }
    if (result.path("errors_omitted").asInt() > 0) {
      out.println("Another " + result.path("errors_omitted") + " rows were rejected.");
    }
    // As JSON, so that a heading cannot send control characters to the terminal.
    JsonNode ignored = result.at("/read_as/ignored_columns");
    if (!ignored.isEmpty()) {
      out.println("Ignored columns: " + ignored);
    }
    out.println(
        "%s%s created, %s updated, %s unchanged, %s rejected."
            .formatted(
                dryRun ? "Dry run, so nothing was changed. It would be: " : "",
                result.path("created"),
                result.path("updated"),
                result.path("unchanged"),
                result.path("rejected")));
  }
}
