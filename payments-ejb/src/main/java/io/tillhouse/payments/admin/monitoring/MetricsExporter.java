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
import io.tillhouse.payments.platform.job.Backlog;
import io.tillhouse.payments.platform.job.Leases;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.platform.telemetry.Meters;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Exports this node's {@link Meters}, and gauges for the whole installation that are read from the
 * database.
 */
@ApplicationScoped
public class MetricsExporter {
  private static final Logger LOG = System.getLogger(MetricsExporter.class.getName());

  @Inject Meters meters;
  @Inject Instance<Worker> workers;
  @Inject Leases leases;
  @Inject Deliveries deliveries;
  @Inject AttentionItems attention;

  /** Returns the metrics in Prometheus's text format. */
  public String scrape() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (MetricSnapshots part : List.of(ofDatabase(), meters.read())) {
      PrometheusTextFormatWriter.create().write(text, part);
    }
    return text.toString(UTF_8);
  }

  /**
   * A gauge that cannot be read is left out, because a stale or zero age would silence an alert.
   */
  private MetricSnapshots ofDatabase() {
    PrometheusRegistry gauges = new PrometheusRegistry();
    Gauge up = gauge(gauges, "tillhouse_database_up", "1 if the database answered this scrape.");
    try {
      addBacklogs(gauges);
      addAttention(gauges);
      up.set(1);
    } catch (RuntimeException e) {
      LOG.log(Level.WARNING, "The database gave no metrics: {0}", e.toString());
      up.set(0);
    }
    return gauges.scrape();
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
