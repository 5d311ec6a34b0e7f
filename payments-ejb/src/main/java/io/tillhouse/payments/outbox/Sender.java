package io.tillhouse.payments.outbox;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.installation.BusinessClock;
import io.tillhouse.payments.outbox.format.Format;
import io.tillhouse.payments.outbox.format.Formats;
import io.tillhouse.payments.outbox.wire.Courier;
import io.tillhouse.payments.outbox.wire.Reply;
import io.tillhouse.payments.secret.Vault;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.telemetry.Meters;
import io.tillhouse.settings.Settings;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One attempt in three steps: prepare, call, record. The first and the last are transactions that
 * lock the endpoint, which orders them with other nodes and with changes to the endpoint.
 */
@Stateless
@TransactionAttribute(NEVER)
public class Sender {
  @Inject Endpoints endpoints;
  @Inject Deliveries deliveries;
  @Inject Attempts attempts;
  @Inject EndpointSetup setup;
  @Inject Formats formats;
  @Inject Courier courier;
  @Inject Meters meters;
  @Inject Transactions transactions;
  @Inject Vault vault;
  @Inject Settings settings;
  @Inject BusinessClock clock;

  /** An attempt that has been counted and may now be made. */
  public static final class Parcel {
    private final Endpoint endpoint;
    private final Delivery delivery;
    private final Attempt attempt;

    private Parcel(Endpoint endpoint, Delivery delivery, Attempt attempt) {
      this.endpoint = endpoint;
      this.delivery = delivery;
      this.attempt = attempt;
    }
  }

  /** Leases the endpoint's next due delivery. */
  public Optional<Parcel> prepare(Endpoint known) {
    return transactions.call(
        () -> {
          Endpoint endpoint = endpoints.lock(known.tenant(), known.id());
          if (endpoint.status() == Endpoint.Status.DISABLED) {
            // These were written by a transaction that had not yet seen the endpoint go.
            deliveries.closeAllOf(endpoint);
          }
          if (endpoint.status() != Endpoint.Status.ACTIVE) {
            return Optional.empty();
          }
          return deliveries
              .nextDue(endpoint, clock.now())
              .map(delivery -> new Parcel(endpoint, delivery, count(delivery)));
        });
  }

  public void send(Parcel parcel) {
    Format format = formats.get(parcel.endpoint.format());
    Format.Message message = parcel.delivery.message();
    Map<String, String> headers =
        format.sign(
            parcel.delivery.eventId(),
            message,
            parcel.endpoint.secrets(vault).signingAt(clock.now()),
            clock.realNow());
    Reply reply = courier.post(parcel.endpoint.url(), headers, message.bytes());
    meters.deliveryAttempt(reply.isDelivery());
    transactions.run(() -> record(parcel, format, reply));
  }

  private Attempt count(Delivery delivery) {
    if (delivery.wasTried()) {
      attempts.ofDelivery(delivery).forEach(Attempt::markLostIfUnfinished);
    }
    return attempts.add(
        delivery.beginAttempt(clock.now(), Courier.TIMEOUT.plus(settings.recoverAfter())));
  }

  private void record(Parcel parcel, Format format, Reply reply) {
    TenantId tenant = parcel.endpoint.tenant();
    Endpoint endpoint = endpoints.lock(tenant, parcel.endpoint.id());
    Delivery delivery = deliveries.get(tenant, parcel.delivery.id());
    Attempt attempt = attempts.get(tenant, parcel.attempt.id());
    attempt.record(reply);
    if (!delivery.message().equals(parcel.delivery.message())) {
      attempt.forgetResponse(); // Its customer was erased while it was on the way.
    }
    if (reply.wasCutOff()) {
      // That is not the receiver's fault, so it gets another try even if this was its last.
      delivery.markFailed(parcel.attempt.ordinal(), Optional.of(clock.now()));
      return;
    }
    if (reply.isDelivery()) {
      delivery.markDelivered();
    } else {
      int ordinal = parcel.attempt.ordinal();
      Optional<Duration> wait =
          endpoint
              .subscription()
              .retries(format)
              .after(ordinal)
              .map(planned -> Collections.max(List.of(planned, reply.retryAfter())));
      delivery.markFailed(ordinal, wait.map(clock.now()::plus));
    }
    endpoint.note(reply, clock.now()).ifPresent(why -> setup.disable(endpoint, why));
  }
}
