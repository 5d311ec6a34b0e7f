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
 * Gives each endpoint its own few lanes, so that a slow receiver holds up only itself. A lane is a
 * thread that sends one delivery, and holds only that one in memory.
 *
 * <p>One thread at a time goes to the database for an endpoint. In one transaction it records every
 * reply that has come, and leases a delivery for each free lane. So the busier an endpoint is, the
 * fewer commits a delivery costs, and yet none waits for a batch to fill.
 */
@ApplicationScoped
class DeliveryDispatcher implements PeriodicTask {
  private static final int USUAL_LANES = 8;

  /**
   * A receiver that keeps answering this quickly gets more lanes, until it is slow or fails once.
   */
  private static final long QUICK_MILLIS = 100;

  private final ConcurrencyLimiter limiter = new ConcurrencyLimiter(48, 192, 384);
  private final Map<String, EndpointQueue> routes = new ConcurrentHashMap<>();

  @Inject Endpoints endpoints;
  @Inject DeliverySender sender;
  @Inject BackgroundExecutor background;
  @Inject BusinessClock clock;

  /** What this node has in hand for one endpoint. */
  private record EndpointQueue(
      TenantId tenant,
      String endpointId,
      SingleFlight singleFlight,
      Queue<DeliverySender.DeliveryResult> receipts,
      AtomicInteger quickInARow) {
    EndpointQueue(Endpoint endpoint) {
      this(
          endpoint.tenant(),
          endpoint.id(),
          new SingleFlight(),
          new ConcurrentLinkedQueue<>(),
          new AtomicInteger());
    }

    void note(DeliverySender.DeliveryResult receipt) {
      boolean quick = receipt.reply().isDelivery() && receipt.reply().latencyMs() <= QUICK_MILLIS;
      quickInARow.updateAndGet(count -> quick ? Math.min(count + 1, 100) : 0);
      receipts.add(receipt);
    }
  }

  /** Picks up retries, and whatever a dead node left. */
  @Override
  public void runOnce() {
    background.start(() -> endpoints.withDeliveriesDue(clock.now()).forEach(this::wake));
    routes.values().stream().filter(queue -> !queue.receipts().isEmpty()).forEach(this::wake);
  }

  void wake(Endpoint endpoint) {
    wake(routes.computeIfAbsent(endpoint.id(), id -> new EndpointQueue(endpoint)));
  }

  private void wake(EndpointQueue queue) {
    if (queue.singleFlight().tryAcquire() && !background.start(() -> serve(queue))) {
      queue.singleFlight().release();
    }
  }

  /** Called with the baton. It keeps it for as long as others bring it more to do. */
  private void serve(EndpointQueue queue) {
    LogContext.tenant(queue.tenant());
    boolean wanted;
    do {
      try {
        exchange(queue).forEach(parcel -> start(queue, parcel));
      } finally {
        wanted = queue.singleFlight().release();
      }
    } while (wanted && queue.singleFlight().tryAcquire());
  }

  private void start(EndpointQueue queue, DeliverySender.PreparedDelivery parcel) {
    if (!background.start(() -> send(queue, parcel))) {
      queue.receipts().add(new DeliverySender.DeliveryResult(parcel, ReceiverResponse.notSent()));
      limiter.release(queue.endpointId());
    }
  }

  private void send(EndpointQueue queue, DeliverySender.PreparedDelivery parcel) {
    LogContext.tenant(queue.tenant());
    try {
      queue.note(sender.send(parcel));
    } finally {
      limiter.release(queue.endpointId());
    }
    if (queue.singleFlight().tryAcquire()) {
      serve(queue);
    }
  }

  /**
   * Each parcel comes with an open lane. Receipts wait out an outage, which spares their events a
   * repeat.
   */
  private List<DeliverySender.PreparedDelivery> exchange(EndpointQueue queue) {
    int room = 0;
    int width = Math.max(USUAL_LANES, queue.quickInARow().get());
    while (!background.isStopping()
        && limiter.heldBy(queue.endpointId()) < width
        && limiter.tryAcquire(queue.endpointId())) {
      room++;
    }
    List<DeliverySender.DeliveryResult> receipts =
        Stream.generate(queue.receipts()::poll).takeWhile(Objects::nonNull).toList();
    List<DeliverySender.PreparedDelivery> parcels = List.of();
    try {
      if (room > 0 || !receipts.isEmpty()) {
        parcels = sender.recordAndLease(queue.tenant(), queue.endpointId(), receipts, room);
      }
      return parcels;
    } catch (RuntimeException e) {
      if (DatabaseOutage.explains(e)) {
        queue.receipts().addAll(receipts);
      }
      throw e;
    } finally {
      IntStream.range(parcels.size(), room).forEach(unused -> limiter.release(queue.endpointId()));
    }
  }
}
