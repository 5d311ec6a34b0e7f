package io.tillhouse.payments.outbound.webhook;

import static java.util.Objects.requireNonNullElseGet;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.tillhouse.payments.input.HttpUrl;
import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.outbound.webhook.format.FormatRegistry;
import io.tillhouse.payments.outbound.webhook.format.SurgeFormat;
import io.tillhouse.payments.outbound.webhook.format.WebhookFormat;
import io.tillhouse.payments.outbound.webhook.http.ReceiverResponse;
import io.tillhouse.payments.outbound.webhook.http.WebhookClient;
import io.tillhouse.payments.platform.event.Event;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.ConcurrencyLimiter;
import io.tillhouse.payments.platform.job.ProviderBulkhead;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sends one sample event to a URL, with the same signature and address checks as a real event.
 * Nothing is stored.
 */
@ApplicationScoped
public class TestWebhookSender {
  /** A test holds a request's thread, so each tenant gets only a few at a time. */
  private final ConcurrencyLimiter limiter = new ConcurrencyLimiter(8, 192, 384);

  @Inject Endpoints endpoints;
  @Inject EndpointService endpointService;
  @Inject FormatRegistry formats;
  @Inject WebhookClient client;
  @Inject ProviderBulkhead bulkhead;
  @Inject SecretCipher cipher;
  @Inject BusinessClock clock;

  /**
   * Where to send the test. The format defaults to that of the endpoint with this URL, or to {@code
   * surge} if there is no such endpoint.
   */
  public record TestRequest(
      @NotNull @HttpUrl String webhookUrl,
      @NotNull @Size(min = 1, max = 255) String webhookSecret,
      @Nullable String format) {
    @Override
    public String toString() {
      return "TestRequest[" + format + "]";
    }
  }

  /** How the receiver answered. {@code ok} and {@code delivered} always have the same value. */
  public record TestResult(
      boolean ok,
      boolean delivered,
      @Nullable Integer statusCode,
      long latencyMs,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String error) {}

  record Sample(String id, String message) implements ApiObject {}

  /** Sends a test to a saved endpoint, with that endpoint's format and secret. */
  public TestResult sendTo(TenantId tenant, String endpointId) {
    Endpoint endpoint = endpoints.getUndeleted(tenant, endpointId);
    return send(
        tenant,
        new TestRequest(endpoint.url(), endpoint.secrets(cipher).current(), endpoint.format()));
  }

  public TestResult send(TenantId tenant, TestRequest request) {
    endpointService.checkUrl(tenant, "webhook_url", request.webhookUrl());
    WebhookFormat format =
        formats.get(
            requireNonNullElseGet(
                request.format(),
                () ->
                    endpoints
                        .firstWith(tenant, "url", request.webhookUrl())
                        .map(Endpoint::format)
                        .orElse(SurgeFormat.NAME)));
    format.checkSecret("webhook_secret", request.webhookSecret());
    Event event =
        new Event(
            tenant,
            EventType.WEBHOOK_TEST,
            new Sample("test", "A test from Tillhouse."),
            clock.now());
    WebhookFormat.Message message = format.render(event).get(0);
    if (!limiter.tryAcquire(tenant.value())) {
      throw Errors.RATE_LIMITED.because("Too many tests are waiting for their receivers.");
    }
    try {
      Map<String, String> headers =
          format.sign(event.id(), message, List.of(request.webhookSecret()), clock.realNow());
      ReceiverResponse response =
          bulkhead.call(tenant, () -> client.post(request.webhookUrl(), headers, message.bytes()));
      return new TestResult(
          response.isSuccess(),
          response.isSuccess(),
          response.statusCode(),
          response.latencyMs(),
          response.error());
    } finally {
      limiter.release(tenant.value());
    }
  }
}
