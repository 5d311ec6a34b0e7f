package io.tillhouse.pages.counter;

import io.tillhouse.catalog.counter.CounterService;
import io.tillhouse.catalog.counter.CounterView;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.platform.job.ShutdownSignal;
import io.tillhouse.payments.platform.telemetry.Meters;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedThreadFactory;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;

/**
 * Sends counter updates to this node's open streams. Any node may have counted a sale, so this
 * class polls the database. One thread runs one query for all the counters being watched, and no
 * query while no stream is open.
 */
@ApplicationScoped
class CounterBroadcaster {
  private static final Logger LOG = System.getLogger(CounterBroadcaster.class.getName());

  /**
   * A sale must appear within a second, so the timer that ticks once a second is too slow for this.
   */
  private static final Duration POLL = Duration.ofMillis(200);

  private final OpenStreams streams = new OpenStreams();

  @Inject CounterService counterService;
  @Inject ShutdownSignal signal;
  @Inject Meters meters;
  @Resource ManagedThreadFactory threads;

  @PostConstruct
  void start() {
    signal.onShutdown(streams::close);
    meters.watch(
        "tillhouse_counter_streams", "Open counter streams.", () -> streams.snapshot().size());
    threads.newThread(this::run).start();
  }

  @PreDestroy
  void stop() {
    streams.close();
  }

  /**
   * Returns false if the stream is refused because of a limit. An admitted stream gets the
   * counter's state at the next poll.
   */
  boolean admit(EventStream stream) {
    return streams.admit(stream);
  }

  private void run() {
    boolean failing = false;
    while (!streams.isClosed() && !Thread.currentThread().isInterrupted()) {
      try {
        poll();
        failing = false;
      } catch (RuntimeException e) {
        // The heartbeats stop too, so the pages show that they have lost the connection.
        LOG.log(failing ? Level.DEBUG : Level.WARNING, "The counters cannot be read", e);
        failing = true;
      }
      LockSupport.parkNanos(POLL.toNanos());
    }
  }

  private void poll() {
    Map<String, List<EventStream>> watching =
        streams.snapshot().stream().collect(Collectors.groupingBy(EventStream::token));
    if (!watching.isEmpty()) {
      counterService
          .byToken(watching.keySet())
          .forEach((token, counter) -> send(counter, watching.getOrDefault(token, List.of())));
    }
  }

  private static void send(CounterView counter, List<EventStream> counterStreams) {
    // JSON escapes line breaks, so no text can end the event early.
    String event = "data: " + Json.write(CounterDisplay.of(counter)) + "\n\n";
    counterStreams.forEach(stream -> stream.offer(event));
  }
}
