package io.tillhouse.sandbox.webhook;

import io.tillhouse.sandbox.store.Store;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;

/**
 * Sends the deliveries that are due. Each seller's deliveries go one at a time, so that a test can
 * control their order.
 */
public final class WebhookSender {
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(TIMEOUT).build();
  private final Set<Store> sending = ConcurrentHashMap.newKeySet();
  private final Executor threads;

  public WebhookSender(Executor threads) {
    this.threads = threads;
  }

  /**
   * Starts sending the due deliveries in this seller's store, unless a thread is already sending
   * them.
   */
  public void dispatch(Store store, WebhookSigner signer) {
    if (!store.hasRows(Webhooks.QUEUE) || sending.contains(store)) {
      return;
    }
    List<Delivery> due = store.step(() -> new Webhooks(store).due());
    if (!due.isEmpty() && sending.add(store)) {
      threads.execute(
          () -> {
            try {
              for (Delivery delivery : due) {
                deliver(delivery, store, signer);
              }
            } catch (InterruptedException closing) {
              Thread.currentThread().interrupt();
            } finally {
              sending.remove(store);
            }
          });
    }
  }

  private void deliver(Delivery delivery, Store store, WebhookSigner signer)
      throws InterruptedException {
    if (!store.step(() -> new Webhooks(store).isStillDue(delivery))) {
      return;
    }
    Optional<String> failure =
        send(delivery, store.step(() -> new Webhooks(store).subscription()), signer);
    store.run(
        () ->
            failure.ifPresentOrElse(
                reason -> new Webhooks(store).failed(delivery, reason),
                () -> new Webhooks(store).acknowledged(delivery)));
  }

  /** Returns the reason for the failure as Square names it, or empty if the delivery succeeded. */
  private Optional<String> send(Delivery delivery, WebhookSubscription to, WebhookSigner signer)
      throws InterruptedException {
    try {
      int status =
          http.send(request(delivery, to, signer), HttpResponse.BodyHandlers.discarding())
              .statusCode();
      return status / 100 == 2 ? Optional.empty() : Optional.of("http_error");
    } catch (HttpTimeoutException e) {
      return Optional.of("http_timeout");
    } catch (IOException | IllegalArgumentException e) {
      return Optional.of("other_error");
    }
  }

  private static HttpRequest request(
      Delivery delivery, WebhookSubscription to, WebhookSigner signer) {
    String url = Objects.requireNonNull(to.url());
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url))
            .timeout(TIMEOUT)
            .header("content-type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(delivery.body()));
    signer.headers(delivery, url, to.signatureKey()).forEach(request::header);
    return request.build();
  }
}
