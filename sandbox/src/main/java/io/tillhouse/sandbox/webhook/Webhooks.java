package io.tillhouse.sandbox.webhook;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.store.Store;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.webhook.WebhookSubscription.Mode;
import io.tillhouse.sandbox.wire.RealTime;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One seller's events, and the queue of deliveries that are still to be made. */
public final class Webhooks {
  static final String QUEUE = "delivery";
  private static final int LOG_SIZE = 10_000;
  private static final Duration SWAP_WINDOW = Duration.ofMillis(1500);
  private static final String ONLY = "only";

  private final Table<WebhookSubscription> subscription;
  private final Table<Long> sequence;
  private final Table<ObjectNode> events;
  private final Table<Delivery> queue;

  public Webhooks(Store store) {
    subscription = store.table("subscription", WebhookSubscription.class);
    sequence = store.table("delivery sequence", Long.class);
    events = store.table("event", ObjectNode.class);
    queue = store.table(QUEUE, Delivery.class);
  }

  public WebhookSubscription subscription() {
    return subscription.get(ONLY);
  }

  public void subscribe(WebhookSubscription wanted) {
    subscription.put(ONLY, wanted);
  }

  public void publish(String id, ObjectNode event) {
    events.put(id, event);
    events.keepNewest(LOG_SIZE);
    WebhookSubscription current = subscription();
    if (current.mode() != Mode.VANISH) {
      for (int copy = 0; copy < current.copies(); copy++) {
        enqueue(event);
      }
    }
  }

  /** Every event that happened, delivered or not, with the id by which it can be resent. */
  public List<ObjectNode> events() {
    return events.ids().stream().map(id -> events.get(id).put("event_id", id)).toList();
  }

  public void resend(String eventId) {
    enqueue(events.get(eventId));
  }

  public int waiting() {
    return queue.size();
  }

  public void reverseWaiting() {
    queue.all().forEach(each -> queue.put(each.id(), each.rescheduled(-each.rank(), each.dueAt())));
  }

  public void discardWaiting() {
    queue.clear();
  }

  List<Delivery> due() {
    if (subscription().mode() == Mode.HOLD) {
      return List.of();
    }
    long now = RealTime.millis();
    return queue.all().stream()
        .filter(delivery -> delivery.dueAt() <= now)
        .sorted(Comparator.comparingLong(Delivery::rank))
        .toList();
  }

  /**
   * Returns false if the delivery has been put on hold, rescheduled or discarded since it was read.
   */
  boolean isStillDue(Delivery delivery) {
    return subscription().mode() != Mode.HOLD
        && queue.find(delivery.id()).equals(Optional.of(delivery));
  }

  void acknowledged(Delivery delivery) {
    queue.remove(delivery.id());
  }

  void failed(Delivery delivery, String reason) {
    queue
        .find(delivery.id())
        .flatMap(queued -> queued.retry(reason, RealTime.millis()))
        .ifPresentOrElse(retry -> queue.put(retry.id(), retry), () -> queue.remove(delivery.id()));
  }

  private void enqueue(JsonNode event) {
    if (subscription().url() == null) {
      return;
    }
    long now = RealTime.millis();
    long rank = sequence.put(ONLY, sequence.find(ONLY).orElse(0L) + 1);
    Delivery delivery = Delivery.of(event.toString(), rank, now);
    queue.put(delivery.id(), delivery);
    if (subscription().mode() == Mode.SWAP) {
      long dueAt = now + SWAP_WINDOW.toMillis();
      queue
          .all()
          .forEach(each -> queue.put(each.id(), each.rescheduled(-Math.abs(each.rank()), dueAt)));
    }
  }
}
