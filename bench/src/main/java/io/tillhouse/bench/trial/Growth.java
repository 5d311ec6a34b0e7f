package io.tillhouse.bench.trial;

import io.tillhouse.bench.measure.Load;
import io.tillhouse.bench.measure.Method;
import io.tillhouse.bench.measure.Result;
import io.tillhouse.bench.measure.Samples;
import io.tillhouse.bench.measure.Target;
import io.tillhouse.bench.rig.Checks;
import io.tillhouse.bench.rig.Http;
import io.tillhouse.bench.rig.Postgres;
import io.tillhouse.bench.rig.Rig;
import io.tillhouse.bench.rig.Seller;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;

/**
 * Compares the time of everyday operations with a million payments stored against their time with a
 * hundred thousand. The result is the operation with the worst ratio.
 */
public record Growth(Rig rig, Postgres database, Method method) implements Trial {
  private static final int SMALL = 100_000;
  private static final int LARGE = 1_000_000;
  private static final int CALLS = 40;
  private static final int IDLE_TICKS = 3;

  @Override
  public List<Target> targets() {
    return List.of(Target.GROWTH);
  }

  @Override
  public List<Result> run() {
    database.empty();
    Seller seller = rig.newSeller();
    SeededHistory history = new SeededHistory(rig, database, seller);
    Map<String, DoubleSupplier> work = workOf(seller);
    history.growTo(SMALL);
    List<DoubleSupplier> requests =
        work.entrySet().stream()
            .filter(each -> !each.getKey().equals("idle tick"))
            .map(Map.Entry::getValue)
            .toList();
    DoubleSupplier everydayRate =
        () -> 1000 / requests.stream().mapToDouble(DoubleSupplier::getAsDouble).sum();
    method.warmUp("everyday work", everydayRate);
    Map<String, Samples> small = measure(work);
    method.progress().accept("growing to " + LARGE + " payments");
    history.growTo(LARGE);
    Checks.same("sales in the books", LARGE, seller.sales());
    method.warmUp("everyday work", everydayRate);
    List<Result> each = new ArrayList<>();
    measure(work)
        .forEach(
            (name, large) -> {
              Result result =
                  new Result(Target.GROWTH, large, Objects.requireNonNull(small.get(name)));
              method.progress().accept(result.row() + " (" + name + ")");
              each.add(result);
            });
    return List.of(Collections.max(each, Comparator.comparingDouble(Result::ratio)));
  }

  private Map<String, DoubleSupplier> workOf(Seller seller) {
    Http console = rig.consoleOf(seller);
    Random random = new Random(1);
    Map<String, DoubleSupplier> work = new LinkedHashMap<>();
    work.put("charge", timed(i -> seller.charge()));
    work.put("list", timed(i -> shows(seller.app().get("/payments?limit=50"), "pay_")));
    work.put(
        "search",
        timed(
            i ->
                shows(
                    console.get("/admin/search?q=order-" + (1 + random.nextInt(SMALL - 1))),
                    "$49.00")));
    work.put("balance", timed(i -> shows(seller.app().get("/balance"), "USD")));
    work.put("admin home", timed(i -> shows(console.get("/admin/home"), "USD")));
    work.put("idle tick", this::idleTickMillis);
    return work;
  }

  private Map<String, Samples> measure(Map<String, DoubleSupplier> work) {
    Map<String, Samples> times = new LinkedHashMap<>();
    work.forEach(
        (name, round) -> times.put(name, Samples.of(method.rounds(), i -> round.getAsDouble())));
    return times;
  }

  /**
   * The milliseconds that all background tasks together use in each second while the server is
   * idle.
   */
  private double idleTickMillis() {
    String spent = "tillhouse_background_seconds_total";
    double before = rig.metric(spent);
    double millis = Load.millis(() -> Load.pause(Duration.ofSeconds(IDLE_TICKS)));
    double seconds = rig.metric(spent) - before;
    Checks.that(seconds > 0, "the timer did not tick");
    return seconds * 1e6 / millis;
  }

  private static DoubleSupplier timed(IntConsumer call) {
    return () -> Load.medianMillis(CALLS, call);
  }

  private static void shows(String answer, String text) {
    Checks.that(answer.contains(text), "an answer lacks " + text);
  }
}
