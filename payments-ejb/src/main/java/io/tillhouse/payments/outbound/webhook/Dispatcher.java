package io.tillhouse.payments.outbound.webhook;

import io.tillhouse.payments.outbound.webhook.http.Reply;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.Background;
import io.tillhouse.payments.platform.job.Baton;
import io.tillhouse.payments.platform.job.Lanes;
import io.tillhouse.payments.platform.job.Routine;
import io.tillhouse.payments.platform.telemetry.LogContext;
import io.tillhouse.payments.store.Outage;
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
public class Dispatcher implements Routine {
  private static final int USUAL_LANES = 8;

  /**
   * A receiver that keeps answering this quickly gets more lanes, until it is slow or fails once.
   */
  private static final long QUICK_MILLIS = 100;

  private final Lanes lanes = new Lanes(48, 192, 384);
  private final Map<String, Route> routes = new ConcurrentHashMap<>();

  @Inject Endpoints endpoints;
  @Inject Sender sender;
  @Inject Background background;
  @Inject BusinessClock clock;

  /** What this node has in hand for one endpoint. */
  private record Route(
      TenantId tenant,
      String endpointId,
      Baton baton,
      Queue<Sender.Receipt> receipts,
      AtomicInteger quickInARow) {
    Route(Endpoint endpoint) {
      this(
          endpoint.tenant(),
          endpoint.id(),
          new Baton(),
          new ConcurrentLinkedQueue<>(),
          new AtomicInteger());
    }

    void note(Sender.Receipt receipt) {
      boolean quick = receipt.reply().isDelivery() && receipt.reply().latencyMs() <= QUICK_MILLIS;
      quickInARow.updateAndGet(count -> quick ? Math.min(count + 1, 100) : 0);
      receipts.add(receipt);
    }
  }

  /** Picks up retries, and whatever a dead node left. */
  @Override
  public void runOnce() {
    background.start(() -> endpoints.withDeliveriesDue(clock.now()).forEach(this::wake));
    routes.values().stream().filter(route -> !route.receipts().isEmpty()).forEach(this::wake);
  }

  void wake(Endpoint endpoint) {
    wake(routes.computeIfAbsent(endpoint.id(), id -> new Route(endpoint)));
  }

  private void wake(Route route) {
    if (route.baton().take() && !background.start(() -> serve(route))) {
      route.baton().drop();
    }
  }

  /** Called with the baton. It keeps it for as long as others bring it more to do. */
  private void serve(Route route) {
    LogContext.tenant(route.tenant());
    boolean wanted;
    do {
      try {
        exchange(route).forEach(parcel -> start(route, parcel));
      } finally {
        wanted = route.baton().drop();
      }
    } while (wanted && route.baton().take());
  }

  private void start(Route route, Sender.Parcel parcel) {
    if (!background.start(() -> send(route, parcel))) {
      route.receipts().add(new Sender.Receipt(parcel, Reply.notSent()));
      lanes.close(route.endpointId());
    }
  }

  private void send(Route route, Sender.Parcel parcel) {
    LogContext.tenant(route.tenant());
    try {
      route.note(sender.send(parcel));
    } finally {
      lanes.close(route.endpointId());
    }
    if (route.baton().take()) {
      serve(route);
    }
  }

  /**
   * Each parcel comes with an open lane. Receipts wait out an outage, which spares their events a
   * repeat.
   */
  private List<Sender.Parcel> exchange(Route route) {
    int room = 0;
    int width = Math.max(USUAL_LANES, route.quickInARow().get());
    while (!background.isStopping()
        && lanes.openFor(route.endpointId()) < width
        && lanes.tryOpen(route.endpointId())) {
      room++;
    }
    List<Sender.Receipt> receipts =
        Stream.generate(route.receipts()::poll).takeWhile(Objects::nonNull).toList();
    List<Sender.Parcel> parcels = List.of();
    try {
      if (room > 0 || !receipts.isEmpty()) {
        parcels = sender.exchange(route.tenant(), route.endpointId(), receipts, room);
      }
      return parcels;
    } catch (RuntimeException e) {
      if (Outage.explains(e)) {
        route.receipts().addAll(receipts);
      }
      throw e;
    } finally {
      IntStream.range(parcels.size(), room).forEach(unused -> lanes.close(route.endpointId()));
    }
  }
}
