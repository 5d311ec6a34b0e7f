package io.tillhouse.payments.outbox;

import io.tillhouse.payments.installation.BusinessClock;
import io.tillhouse.payments.telemetry.LogContext;
import io.tillhouse.payments.work.Background;
import io.tillhouse.payments.work.Lanes;
import io.tillhouse.payments.work.Routine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;

/**
 * Gives each endpoint its own few lanes, so that a slow receiver holds up only itself. A lane is a
 * thread that sends one delivery after another, and holds only that one in memory.
 */
@ApplicationScoped
public class Dispatcher implements Routine {
  private final Lanes lanes = new Lanes(8, 192, 384);

  @Inject Endpoints endpoints;
  @Inject Sender sender;
  @Inject Background background;
  @Inject BusinessClock clock;

  /** Picks up retries, and whatever a dead node left. */
  @Override
  public void runOnce() {
    background.start(() -> endpoints.withDeliveriesDue(clock.now()).forEach(this::wake));
  }

  void wake(Endpoint endpoint) {
    if (lanes.tryOpen(endpoint.id()) && !background.start(() -> sendNext(endpoint))) {
      lanes.close(endpoint.id());
    }
  }

  private void sendNext(Endpoint endpoint) {
    Optional<Sender.Parcel> parcel;
    try {
      LogContext.tenant(endpoint.tenant());
      parcel = sender.prepare(endpoint);
      if (parcel.isPresent()) {
        wake(endpoint); // More may be waiting.
        sender.send(parcel.get());
      }
    } finally {
      lanes.close(endpoint.id());
    }
    if (parcel.isPresent()) {
      wake(endpoint);
    }
  }
}
