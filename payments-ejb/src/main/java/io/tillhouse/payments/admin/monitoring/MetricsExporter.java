package io.tillhouse.payments.admin.monitoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.prometheus.metrics.core.metrics.Gauge;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.outbound.webhook.Deliveries;
import io.tillhouse.payments.platform.attention.AttentionItems;
import io.tillhouse.payments.platform.attention.Reason;
import io.tillhouse.payments.platform.job.BackgroundExecutor;
import io.tillhouse.payments.platform.job.Backlog;
import io.tillhouse.payments.platform.job.Leases;
import io.tillhouse.payments.platform.job.PeriodicTask;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.platform.telemetry.Meters;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Exports this node's {@link Meters}, and gauges for the whole installation that are read from the
 * database.
 */
@ApplicationScoped
public class MetricsExporter implements PeriodicTask {
  private static final Duration PATIENCE = Duration.ofMillis(1700);

  /** How long a reading may stand in for one that is overdue, as under a very large backlog. */
  private static final Duration STALE = Duration.ofMinutes(2);

  private record Reading(MetricSnapshots gauges, long atNanos) {}

  private final SharedCall<Reading> reader =
      new SharedCall<>(this::read, PATIENCE, Duration.ofMinutes(1));
  private volatile @Nullable Reading latest;

  @Inject DatabaseHealth database;
  @Inject BackgroundExecutor background;
  @Inject Meters meters;
  @Inject Instance<Worker> workers;
  @Inject Leases leases;
  @Inject Deliveries deliveries;
  @Inject AttentionItems attention;

  /** Reads the gauges once after the start, because the first reading is too slow for a scrape. */
  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The reading is kept, and a failure is logged.
  public void runOnce() {
    if (latest == null) {
      reader.start(background);
    }
  }

  /** Returns the metrics in Prometheus's text format. */
  public String scrape() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (MetricSnapshots part : parts()) {
      PrometheusTextFormatWriter.create().write(text, part);
    }
    return text.toString(UTF_8);
  }

  /** The database's gauges are left out while it is down, since old ages would silence an alert. */
  private List<MetricSnapshots> parts() {
    CompletableFuture<Optional<Reading>> reading = reader.start(background);
    boolean up = database.isUp();
    PrometheusRegistry health = new PrometheusRegistry();
    gauge(health, "tillhouse_database_up", "1 if the database took a write for this scrape.")
        .set(up ? 1 : 0);
    List<MetricSnapshots> parts = new ArrayList<>(List.of(health.scrape(), meters.read()));
    if (up) {
      reading
          .join()
          .or(() -> Optional.ofNullable(latest))
          .filter(found -> System.nanoTime() - found.atNanos() < STALE.toNanos())
          .ifPresent(found -> parts.add(found.gauges()));
    }
    return parts;
  }

  private Reading read() {
    PrometheusRegistry gauges = new PrometheusRegistry();
    addBacklogs(gauges);
    addAttention(gauges);
    Reading reading = new Reading(gauges.scrape(), System.nanoTime());
    latest = reading;
    return reading;
  }

  private void addBacklogs(PrometheusRegistry gauges) {
    Map<String, Backlog> backlogs = new HashMap<>(Map.of("delivery", deliveries.backlog()));
    workers.forEach(worker -> backlogs.put(worker.kind(), leases.backlog(worker.rowType())));
    Gauge count = gauge(gauges, "tillhouse_unfinished", "Work that is owed.", "kind");
    Gauge age =
        gauge(
            gauges,
            "tillhouse_oldest_unfinished_age_seconds",
            "How long the oldest has been owed, or 0 if none is.",
            "kind");
    backlogs.forEach(
        (kind, backlog) -> {
          count.labelValues(kind).set((double) backlog.count());
          age.labelValues(kind).set(backlog.age().toMillis() / 1000.0);
        });
  }

  private void addAttention(PrometheusRegistry gauges) {
    Map<Reason, Long> counts = attention.countOpen();
    Gauge open = gauge(gauges, "tillhouse_attention_open", "What needs a person.", "reason");
    for (Reason reason : Reason.values()) {
      open.labelValues(Json.name(reason)).set(counts.getOrDefault(reason, 0L).doubleValue());
    }
  }

  private static Gauge gauge(PrometheusRegistry into, String name, String help, String... labels) {
    return Gauge.builder().name(name).help(help).labelNames(labels).register(into);
  }
}
