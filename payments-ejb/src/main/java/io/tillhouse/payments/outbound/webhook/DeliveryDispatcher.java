package io.tillhouse.payments.outbound.webhook;

import io.tillhouse.payments.outbound.webhook.http.ReceiverResponse;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.BackgroundExecutor;
import io.tillhouse.payments.platform.job.ConcurrencyLimiter;
import io.tillhouse.payments.platform.job.PeriodicTask;
import io.tillhouse.payments.platform.job.SingleFlight;
import io.tillhouse.payments.platform.telemetry.LogContext;
import io.tillhouse.payments.store.DatabaseOutage;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sends each endpoint's deliveries on a few threads of that endpoint's own, so that a slow receiver
 * delays only its own deliveries. Each thread sends one delivery, and holds only that delivery in
 * memory.
 *
 * <p>One thread at a time does an endpoint's database work. In one transaction it records every
 * result that has arrived, and leases a delivery for each free permit. So the busier an endpoint
 * is, the fewer commits each delivery costs, and yet no delivery waits for a batch to fill.
 */
@ApplicationScoped
class DeliveryDispatcher implements PeriodicTask {
  private static final int USUAL_CONCURRENCY = 8;

  /**
   * A receiver that keeps answering within this time gets more concurrent deliveries. One slow or
   * failed attempt puts it back to the usual number.
   */
  private static final long QUICK_MILLIS = 100;

  private final ConcurrencyLimiter limiter = new ConcurrencyLimiter(48, 192, 384);
  private final Map<String, EndpointQueue> queues = new ConcurrentHashMap<>();

  @Inject Endpoints endpoints;
  @Inject DeliverySender sender;
  @Inject BackgroundExecutor background;
  @Inject BusinessClock clock;

  /**
   * This node's in-memory state for one endpoint.
   *
   * @param results the results of attempts that are not yet recorded in the database
   * @param quickInARow how many consecutive attempts have succeeded quickly
   */
  private record EndpointQueue(
      TenantId tenant,
      String endpointId,
      SingleFlight singleFlight,
      Queue<DeliverySender.DeliveryResult> results,
      AtomicInteger quickInARow) {
    EndpointQueue(Endpoint endpoint) {
      this(
          endpoint.tenant(),
          endpoint.id(),
          new SingleFlight(),
          new ConcurrentLinkedQueue<>(),
          new AtomicInteger());
    }

    void note(DeliverySender.DeliveryResult result) {
      boolean quick =
          result.response().isSuccess() && result.response().latencyMs() <= QUICK_MILLIS;
      quickInARow.updateAndGet(count -> quick ? Math.min(count + 1, 100) : 0);
      results.add(result);
    }
  }

  /** Picks up the retries that are due, and the deliveries that a dead node left unfinished. */
  @Override
  public void runOnce() {
    background.start(() -> endpoints.withDeliveriesDue(clock.now()).forEach(this::wake));
    queues.values().stream().filter(queue -> !queue.results().isEmpty()).forEach(this::wake);
  }

  void wake(Endpoint endpoint) {
    wake(queues.computeIfAbsent(endpoint.id(), id -> new EndpointQueue(endpoint)));
  }

  private void wake(EndpointQueue queue) {
    if (queue.singleFlight().tryAcquire() && !background.start(() -> serve(queue))) {
      queue.singleFlight().release();
    }
  }

  /**
   * The caller must have acquired the queue's {@link SingleFlight}. The loop repeats for as long as
   * other threads ask for another run.
   */
  private void serve(EndpointQueue queue) {
    LogContext.tenant(queue.tenant());
    boolean wanted;
    do {
      try {
        recordAndLease(queue).forEach(prepared -> start(queue, prepared));
      } finally {
        wanted = queue.singleFlight().release();
      }
    } while (wanted && queue.singleFlight().tryAcquire());
  }

  private void start(EndpointQueue queue, DeliverySender.PreparedDelivery prepared) {
    if (!background.start(() -> send(queue, prepared))) {
      queue.results().add(new DeliverySender.DeliveryResult(prepared, ReceiverResponse.notSent()));
      limiter.release(queue.endpointId());
    }
  }

  private void send(EndpointQueue queue, DeliverySender.PreparedDelivery prepared) {
    LogContext.tenant(queue.tenant());
    try {
      queue.note(sender.send(prepared));
    } finally {
      limiter.release(queue.endpointId());
    }
    if (queue.singleFlight().tryAcquire()) {
      serve(queue);
    }
  }

  /**
   * Records the queued results and leases more deliveries. Each returned delivery holds a permit of
   * the limiter. During a database outage the results go back on the queue, so that their events
   * are not sent a second time.
   */
  private List<DeliverySender.PreparedDelivery> recordAndLease(EndpointQueue queue) {
    int permits = 0;
    int concurrency = Math.max(USUAL_CONCURRENCY, queue.quickInARow().get());
    while (!background.isStopping()
        && limiter.heldBy(queue.endpointId()) < concurrency
        && limiter.tryAcquire(queue.endpointId())) {
      permits++;
    }
    List<DeliverySender.DeliveryResult> results =
        Stream.generate(queue.results()::poll).takeWhile(Objects::nonNull).toList();
    List<DeliverySender.PreparedDelivery> leased = List.of();
    try {
      if (permits > 0 || !results.isEmpty()) {
        DeliverySender.Round round =
            sender.recordAndLease(queue.tenant(), queue.endpointId(), results, permits);
        queue.results().addAll(round.unrecorded());
        leased = round.leased();
      }
      return leased;
    } catch (RuntimeException e) {
      if (DatabaseOutage.explains(e)) {
        queue.results().addAll(results);
      }
      throw e;
    } finally {
      IntStream.range(leased.size(), permits)
          .forEach(unused -> limiter.release(queue.endpointId()));
    }
  }
}
