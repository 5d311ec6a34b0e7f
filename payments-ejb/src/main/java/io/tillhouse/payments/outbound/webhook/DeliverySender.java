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
 * Makes an attempt in three steps: prepare, send and record. Preparing and recording happen under
 * the endpoint's row lock, so they cannot overlap with another node's work on the endpoint or with
 * a change to the endpoint.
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
    private final long leasedAtNanos = System.nanoTime();

    private PreparedDelivery(Endpoint endpoint, Delivery delivery, Attempt attempt) {
      this.endpoint = endpoint;
      this.delivery = delivery;
      this.attempt = attempt;
    }
  }

  /** The result of an attempt, which is not yet recorded in the database. */
  record DeliveryResult(PreparedDelivery prepared, ReceiverResponse response) {}

  /** The deliveries that were leased, and the results that must wait because a row is locked. */
  record Round(List<PreparedDelivery> leased, List<DeliveryResult> unrecorded) {}

  /**
   * In one transaction, records the results and leases up to {@code limit} of the endpoint's due
   * deliveries.
   */
  Round recordAndLease(
      TenantId tenant, String endpointId, List<DeliveryResult> arrived, int limit) {
    return transactions.call(
        () -> {
          Endpoint endpoint = endpoints.lock(tenant, endpointId);
          // All reads come before any change, so that the writes are flushed in a few batches.
          List<Delivery> due =
              limit == 0 ? List.of() : deliveries.due(endpoint, clock.now(), limit);
          List<DeliveryResult> results = lockRowsOf(tenant, arrived);
          List<DeliveryResult> unrecorded =
              arrived.stream()
                  .filter(each -> !results.contains(each))
                  .filter(each -> attempts.find(tenant, each.prepared().attempt.id()).isPresent())
                  .toList();
          List<String> waiting =
              unrecorded.stream().map(each -> each.prepared().delivery.id()).toList();
          results.forEach(each -> record(endpoint, each.prepared(), each.response()));
          results.stream()
              .filter(each -> each.prepared().endpoint.url().equals(endpoint.url()))
              .map(DeliveryResult::response)
              .filter(response -> !response.wasCutOff())
              .forEach(
                  response ->
                      endpoint
                          .recordAttempt(response, clock.now())
                          .ifPresent(why -> endpointService.disable(endpoint, why)));
          if (endpoint.status() == Endpoint.Status.DISABLED) {
            // A transaction that still saw the endpoint as enabled may have added deliveries.
            deliveries.failPendingOf(endpoint);
          }
          return new Round(
              due.stream()
                  .filter(delivery -> endpoint.status() == Endpoint.Status.ACTIVE)
                  .filter(
                      delivery -> delivery.isDue(clock.now()) && !waiting.contains(delivery.id()))
                  .map(delivery -> new PreparedDelivery(endpoint, delivery, beginAttempt(delivery)))
                  .toList(),
              unrecorded);
        });
  }

  /** Returns the results whose delivery and attempt could both be locked at once. */
  private List<DeliveryResult> lockRowsOf(TenantId tenant, List<DeliveryResult> results) {
    List<String> lockedDeliveries =
        deliveries.tryLock(
            tenant, results.stream().map(each -> each.prepared().delivery.id()).toList());
    List<String> lockedAttempts =
        attempts.tryLock(
            tenant, results.stream().map(each -> each.prepared().attempt.id()).toList());
    return results.stream()
        .filter(each -> lockedDeliveries.contains(each.prepared().delivery.id()))
        .filter(each -> lockedAttempts.contains(each.prepared().attempt.id()))
        .toList();
  }

  DeliveryResult send(PreparedDelivery prepared) {
    if (System.nanoTime() - prepared.leasedAtNanos > lease().toNanos()) {
      // This node was frozen, and another may have sent the delivery since.
      return new DeliveryResult(prepared, ReceiverResponse.notSent());
    }
    WebhookFormat format = formats.get(prepared.endpoint.format());
    WebhookFormat.Message message = prepared.delivery.message();
    Map<String, String> headers =
        format.sign(
            prepared.delivery.eventId(),
            message,
            prepared.endpoint.secrets(cipher).signingAt(clock.now()),
            clock.realNow());
    ReceiverResponse response = client.post(prepared.endpoint.url(), headers, message.bytes());
    meters.deliveryAttempt(response.isSuccess());
    return new DeliveryResult(prepared, response);
  }

  private Attempt beginAttempt(Delivery delivery) {
    if (delivery.wasTried()) {
      attempts.ofDelivery(delivery).forEach(Attempt::markLostIfUnfinished);
    }
    return attempts.append(delivery.beginAttempt(clock.now(), lease()));
  }

  private Duration lease() {
    return WebhookClient.TIMEOUT.plus(settings.recoverAfter());
  }

  private void record(Endpoint endpoint, PreparedDelivery prepared, ReceiverResponse response) {
    TenantId tenant = endpoint.tenant();
    Delivery delivery = deliveries.get(tenant, prepared.delivery.id());
    Attempt attempt = attempts.get(tenant, prepared.attempt.id());
    attempt.record(response);
    if (!delivery.message().equals(prepared.delivery.message())) {
      attempt.forgetResponse(); // The customer was erased while the attempt was under way.
    }
    if (response.wasCutOff()) {
      // A shutdown is not the receiver's fault, so even a last attempt is retried.
      delivery.markFailed(prepared.attempt.ordinal(), Optional.of(clock.now()));
      return;
    }
    if (response.isSuccess()) {
      delivery.markDelivered();
    } else {
      int ordinal = prepared.attempt.ordinal();
      Optional<Duration> wait =
          endpoint
              .policy()
              .retries(formats.get(prepared.endpoint.format()))
              .after(ordinal)
              .map(planned -> Comparators.max(planned, response.retryAfter()));
      delivery.markFailed(ordinal, wait.map(clock.now()::plus));
    }
  }
}
