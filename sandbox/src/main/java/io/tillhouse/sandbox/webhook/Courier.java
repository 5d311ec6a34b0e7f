package io.tillhouse.sandbox.webhook;

import io.tillhouse.sandbox.store.Books;
import io.tillhouse.sandbox.wire.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** Sends due deliveries: one at a time for each merchant, so that their order can be chosen. */
public final class Courier {
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(TIMEOUT).build();
  private final Set<String> onTheRoad = ConcurrentHashMap.newKeySet();
  private final Executor threads;

  public Courier(Executor threads) {
    this.threads = threads;
  }

  /** Starts a round for this merchant, unless one is under way or nothing is due. */
  public void dispatch(String merchantId, Books books) {
    Supplier<Webhooks> webhooks = () -> new Webhooks(merchantId, books);
    if (onTheRoad.contains(merchantId)) {
      return;
    }
    List<Delivery> due = books.step(() -> webhooks.get().due());
    if (!due.isEmpty() && onTheRoad.add(merchantId)) {
      threads.execute(
          () -> {
            try {
              for (Delivery delivery : due) {
                deliver(delivery, books, webhooks);
              }
            } catch (InterruptedException closing) {
              Thread.currentThread().interrupt();
            } finally {
              onTheRoad.remove(merchantId);
            }
          });
    }
  }

  private void deliver(Delivery delivery, Books books, Supplier<Webhooks> webhooks)
      throws InterruptedException {
    if (!books.step(() -> webhooks.get().isStillDue(delivery))) {
      return;
    }
    Optional<String> failure = send(delivery, books.step(() -> webhooks.get().subscription()));
    books.run(
        () ->
            failure.ifPresentOrElse(
                reason -> webhooks.get().failed(delivery, reason),
                () -> webhooks.get().acknowledged(delivery)));
  }

  /** Returns Square's word for the failure, if there was one. */
  private Optional<String> send(Delivery delivery, Subscription to) throws InterruptedException {
    try {
      int status =
          http.send(request(delivery, to), HttpResponse.BodyHandlers.discarding()).statusCode();
      return status / 100 == 2 ? Optional.empty() : Optional.of("http_error");
    } catch (HttpTimeoutException e) {
      return Optional.of("http_timeout");
    } catch (IOException | IllegalArgumentException e) {
      return Optional.of("other_error");
    }
  }

  private static HttpRequest request(Delivery delivery, Subscription to) {
    String url = Objects.requireNonNull(to.url());
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url))
            .timeout(TIMEOUT)
            .header("content-type", "application/json")
            .header("user-agent", "Square Connect v2")
            .header("square-environment", "Sandbox")
            .header(
                "square-initial-delivery-timestamp",
                Json.timestamp(Instant.ofEpochMilli(delivery.queuedAt())))
            .header(
                "x-square-hmacsha256-signature",
                Signature.of(to.signatureKey(), url, delivery.body()))
            .POST(HttpRequest.BodyPublishers.ofString(delivery.body()));
    if (delivery.failures() > 0) {
      request
          .header("square-retry-number", Integer.toString(delivery.failures()))
          .header("square-retry-reason", delivery.lastFailure());
    }
    return request.build();
  }
}
