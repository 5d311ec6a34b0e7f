package io.tillhouse.payments.platform.telemetry;

import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.Gauge;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.instrumentation.jvm.JvmGarbageCollectorMetrics;
import io.prometheus.metrics.instrumentation.jvm.JvmMemoryMetrics;
import io.prometheus.metrics.instrumentation.jvm.JvmThreadsMetrics;
import io.prometheus.metrics.instrumentation.jvm.ProcessMetrics;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import io.prometheus.metrics.model.snapshots.Unit;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.function.IntSupplier;

/** This node's metrics since it started. No label has a value that an API caller can choose. */
@ApplicationScoped
public class Meters {
  private final PrometheusRegistry registry = new PrometheusRegistry();
  private final Histogram requests =
      timer("tillhouse_request_duration_seconds", "Requests answered.", "area", "status");
  private final Histogram providerCalls =
      timer("tillhouse_provider_call_duration_seconds", "Calls to providers.", "host", "outcome");
  private final Counter attempts =
      Counter.builder()
          .name("tillhouse_delivery_attempts_total")
          .help("Attempts to deliver an event.")
          .labelNames("outcome")
          .register(registry);
  private final Counter background =
      Counter.builder()
          .name("tillhouse_background_seconds_total")
          .help("Time that background tasks have taken, waiting included.")
          .register(registry);
  private final Gauge waiting =
      Gauge.builder()
          .name("tillhouse_waiting_requests")
          .help("Requests that hold a thread while they wait for a provider.")
          .register(registry);
  private final Counter waitsDenied =
      Counter.builder()
          .name("tillhouse_waits_denied_total")
          .help("Times that a request could not wait for a provider, because too many did.")
          .register(registry);

  @PostConstruct
  void watchTheJvm() {
    JvmMemoryMetrics.builder().register(registry);
    JvmGarbageCollectorMetrics.builder().register(registry);
    JvmThreadsMetrics.builder().register(registry);
    ProcessMetrics.builder().register(registry);
  }

  public void request(String area, int status, long nanos) {
    requests.labelValues(area, String.valueOf(status)).observe(Unit.nanosToSeconds(nanos));
  }

  public void providerCall(String host, String outcome, long nanos) {
    providerCalls.labelValues(host, outcome).observe(Unit.nanosToSeconds(nanos));
  }

  public void deliveryAttempt(boolean delivered) {
    attempts.labelValues(delivered ? "delivered" : "failed").inc();
  }

  public void backgroundTask(long nanos) {
    background.inc(Unit.nanosToSeconds(nanos));
  }

  public void waiting(int change) {
    waiting.inc(change);
  }

  public void waitDenied() {
    waitsDenied.inc();
  }

  /** Adds a gauge that is read at each scrape. */
  public void watch(String name, String help, IntSupplier value) {
    GaugeWithCallback.builder()
        .name(name)
        .help(help)
        .callback(gauge -> gauge.call(value.getAsInt()))
        .register(registry);
  }

  public MetricSnapshots read() {
    return registry.scrape();
  }

  private Histogram timer(String name, String help, String... labels) {
    return Histogram.builder()
        .name(name)
        .help(help)
        .labelNames(labels)
        .classicOnly()
        .classicUpperBounds(0.01, 0.025, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30)
        .register(registry);
  }
}
