package io.tillhouse.sandbox.webhook;

import io.tillhouse.sandbox.store.Books;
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

/** Sends due deliveries: one at a time for each seller, so that their order can be chosen. */
public final class Courier {
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(TIMEOUT).build();
  private final Set<Books> onTheRoad = ConcurrentHashMap.newKeySet();
  private final Executor threads;

  public Courier(Executor threads) {
    this.threads = threads;
  }

  /** Starts a round for the owner of these books, unless one is under way or nothing is due. */
  public void dispatch(Books books, Postmark postmark) {
    if (!books.hasRows(Webhooks.QUEUE) || onTheRoad.contains(books)) {
      return;
    }
    List<Delivery> due = books.step(() -> new Webhooks(books).due());
    if (!due.isEmpty() && onTheRoad.add(books)) {
      threads.execute(
          () -> {
            try {
              for (Delivery delivery : due) {
                deliver(delivery, books, postmark);
              }
            } catch (InterruptedException closing) {
              Thread.currentThread().interrupt();
            } finally {
              onTheRoad.remove(books);
            }
          });
    }
  }

  private void deliver(Delivery delivery, Books books, Postmark postmark)
      throws InterruptedException {
    if (!books.step(() -> new Webhooks(books).isStillDue(delivery))) {
      return;
    }
    Optional<String> failure =
        send(delivery, books.step(() -> new Webhooks(books).subscription()), postmark);
    books.run(
        () ->
            failure.ifPresentOrElse(
                reason -> new Webhooks(books).failed(delivery, reason),
                () -> new Webhooks(books).acknowledged(delivery)));
  }

  /** Returns Square's word for the failure, if there was one. */
  private Optional<String> send(Delivery delivery, Subscription to, Postmark postmark)
      throws InterruptedException {
    try {
      int status =
          http.send(request(delivery, to, postmark), HttpResponse.BodyHandlers.discarding())
              .statusCode();
      return status / 100 == 2 ? Optional.empty() : Optional.of("http_error");
    } catch (HttpTimeoutException e) {
      return Optional.of("http_timeout");
    } catch (IOException | IllegalArgumentException e) {
      return Optional.of("other_error");
    }
  }

  private static HttpRequest request(Delivery delivery, Subscription to, Postmark postmark) {
    String url = Objects.requireNonNull(to.url());
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url))
            .timeout(TIMEOUT)
            .header("content-type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(delivery.body()));
    postmark.headers(delivery, url, to.signatureKey()).forEach(request::header);
    return request.build();
  }
}
