package io.tillhouse.payments.outbound.webhook;

import com.google.common.collect.Comparators;
import io.tillhouse.payments.outbound.webhook.format.FormatRegistry;
import io.tillhouse.payments.outbound.webhook.format.WebhookFormat;
import io.tillhouse.payments.outbound.webhook.http.ReceiverResponse;
import io.tillhouse.payments.outbound.webhook.http.WebhookClient;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.platform.telemetry.Meters;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An attempt in three steps: prepare, call, record. The first and the last are done under the
 * endpoint's lock, which orders them with other nodes and with changes to the endpoint.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.NEVER)
class DeliverySender {
  @Inject Endpoints endpoints;
  @Inject Deliveries deliveries;
  @Inject Attempts attempts;
  @Inject EndpointService endpointService;
  @Inject FormatRegistry formats;
  @Inject WebhookClient client;
  @Inject Meters meters;
  @Inject Transactions transactions;
  @Inject SecretCipher cipher;
  @Inject Settings settings;
  @Inject BusinessClock clock;

  /** An attempt that has been counted and may now be made. */
  static final class PreparedDelivery {
    private final Endpoint endpoint;
    private final Delivery delivery;
    private final Attempt attempt;

    private PreparedDelivery(Endpoint endpoint, Delivery delivery, Attempt attempt) {
      this.endpoint = endpoint;
      this.delivery = delivery;
      this.attempt = attempt;
    }
  }

  /** How an attempt went, before that is recorded. */
  record DeliveryResult(PreparedDelivery parcel, ReceiverResponse reply) {}

  /**
   * Records the receipts, and leases as many of the endpoint's due deliveries as there is room for.
   */
  List<PreparedDelivery> recordAndLease(
      TenantId tenant, String endpointId, List<DeliveryResult> receipts, int room) {
    return transactions.call(
        () -> {
          Endpoint endpoint = endpoints.lock(tenant, endpointId);
          // Read before anything changes, so that all the writes go in a few batches.
          List<Delivery> due = room == 0 ? List.of() : deliveries.due(endpoint, clock.now(), room);
          deliveries.load(
              tenant, receipts.stream().map(each -> each.parcel().delivery.id()).toList());
          attempts.load(tenant, receipts.stream().map(each -> each.parcel().attempt.id()).toList());
          receipts.forEach(each -> record(endpoint, each.parcel(), each.reply()));
          receipts.stream()
              .filter(each -> each.parcel().endpoint.url().equals(endpoint.url()))
              .map(DeliveryResult::reply)
              .filter(reply -> !reply.wasCutOff())
              .forEach(
                  reply ->
                      endpoint
                          .recordAttempt(reply, clock.now())
                          .ifPresent(why -> endpointService.disable(endpoint, why)));
          if (endpoint.status() == Endpoint.Status.DISABLED) {
            // These were written by a transaction that had not yet seen the endpoint go.
            deliveries.closeAllOf(endpoint);
          }
          return endpoint.status() != Endpoint.Status.ACTIVE
              ? List.of()
              : due.stream()
                  .filter(delivery -> delivery.isDue(clock.now()))
                  .map(delivery -> new PreparedDelivery(endpoint, delivery, beginAttempt(delivery)))
                  .toList();
        });
  }

  DeliveryResult send(PreparedDelivery parcel) {
    WebhookFormat format = formats.get(parcel.endpoint.format());
    WebhookFormat.Message message = parcel.delivery.message();
    Map<String, String> headers =
        format.sign(
            parcel.delivery.eventId(),
            message,
            parcel.endpoint.secrets(cipher).signingAt(clock.now()),
            clock.realNow());
    ReceiverResponse reply = client.post(parcel.endpoint.url(), headers, message.bytes());
    meters.deliveryAttempt(reply.isDelivery());
    return new DeliveryResult(parcel, reply);
  }

  private Attempt beginAttempt(Delivery delivery) {
    if (delivery.wasTried()) {
      attempts.ofDelivery(delivery).forEach(Attempt::markLostIfUnfinished);
    }
    return attempts.append(
        delivery.beginAttempt(clock.now(), WebhookClient.TIMEOUT.plus(settings.recoverAfter())));
  }

  private void record(Endpoint endpoint, PreparedDelivery parcel, ReceiverResponse reply) {
    TenantId tenant = endpoint.tenant();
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
              .policy()
              .retries(formats.get(parcel.endpoint.format()))
              .after(ordinal)
              .map(planned -> Comparators.max(planned, reply.retryAfter()));
      delivery.markFailed(ordinal, wait.map(clock.now()::plus));
    }
  }
}
