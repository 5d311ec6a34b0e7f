package io.tillhouse.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.bench.measure.Method;
import io.tillhouse.bench.measure.Result;
import io.tillhouse.bench.measure.Target;
import io.tillhouse.bench.rig.Checks;
import io.tillhouse.bench.rig.Rig;
import io.tillhouse.bench.trial.Baselines;
import io.tillhouse.bench.trial.Charges;
import io.tillhouse.bench.trial.Deliveries;
import io.tillhouse.bench.trial.Growth;
import io.tillhouse.bench.trial.Soak;
import io.tillhouse.bench.trial.Tenants;
import io.tillhouse.bench.trial.Trial;
import io.tillhouse.bench.trial.Webhooks;
import io.tillhouse.launcher.node.CommandFailure;
import io.tillhouse.launcher.node.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import org.apache.commons.io.FileUtils;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The benchmark command. It prints results to standard output, and progress to standard error. */
@Command(
    name = "tillhouse bench",
    description =
        "Measures Tillhouse against the platform's floor, on servers and a database of its own.",
    sortOptions = false,
    showDefaultValues = true)
public final class Bench implements Callable<Integer> {
  @Option(names = "--json", description = "Prints only {name: ratio}.")
  boolean json;

  @Option(
      names = "--h2",
      description = "Runs on H2, and leaves out deliveries, growth and tenants.")
  boolean onH2;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "NAME",
      showDefaultValue = CommandLine.Help.Visibility.NEVER,
      description = "Runs only what gives these figures.")
  List<Target> only = new ArrayList<>();

  @Option(names = "--rounds", paramLabel = "N", description = "Rounds of each side.")
  int rounds = 5;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "The longest that one warm-up may take.")
  int warmUpSeconds = 300;

  @Option(
      names = "--soak",
      arity = "0..1",
      fallbackValue = "10",
      paramLabel = "MINUTES",
      showDefaultValue = CommandLine.Help.Visibility.NEVER,
      description = "Watches the heap and H2's file under load instead, for 10 minutes.")
  int soakMinutes;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  private final long start = System.nanoTime();

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Bench()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    if (rounds < 1) {
      System.err.println("tillhouse: --rounds must be 1 or more.");
      return CommandLine.ExitCode.USAGE;
    }
    Path folder = Files.createTempDirectory("tillhouse-bench");
    folder.toFile().setExecutable(true, false); // Under root, PostgreSQL runs as another user.
    progress("starting the servers in " + folder);
    try (Rig rig = new Rig(Home.current(), folder, onH2)) {
      if (soakMinutes > 0) {
        Checks.that(
            new Soak(rig, System.out::println).staysLevelFor(soakMinutes),
            "the heap or the file grew");
      } else {
        print(measure(rig));
      }
    } catch (CommandFailure | CompletionException e) {
      System.err.println("tillhouse: " + e.getMessage() + " The servers' logs are in " + folder);
      return CommandLine.ExitCode.SOFTWARE;
    }
    FileUtils.deleteDirectory(folder.toFile());
    return CommandLine.ExitCode.OK;
  }

  private List<Result> measure(Rig rig) {
    Method method = new Method(rounds, Duration.ofSeconds(warmUpSeconds), this::progress);
    List<Trial> trials =
        new ArrayList<>(List.of(new Charges(rig, method), new Webhooks(rig, method)));
    rig.postgres()
        .ifPresent(
            database ->
                trials.addAll(
                    List.of(
                        new Deliveries(rig, database, method),
                        new Tenants(rig, database, method),
                        new Growth(rig, database, method))));
    trials.removeIf(trial -> !only.isEmpty() && Collections.disjoint(only, trial.targets()));
    Baselines.warmUp(rig, method);
    List<Result> results = new ArrayList<>();
    for (Trial trial : trials) {
      results.addAll(trial.run());
      rig.check();
    }
    results.sort(Comparator.comparing(Result::target));
    return results;
  }

  private void print(List<Result> results) {
    if (json) {
      ObjectNode ratios = new ObjectMapper().createObjectNode();
      results.forEach(
          result ->
              ratios.put(result.target().label(), Math.round(result.ratio() * 1000) / 1000.0));
      System.out.println(ratios);
    }
    var table = json ? System.err : System.out;
    table.println(Result.HEADING);
    results.forEach(result -> table.println(result.row()));
  }

  private void progress(String line) {
    System.err.printf("%4d s  %s%n", Duration.ofNanos(System.nanoTime() - start).toSeconds(), line);
  }
}
