package io.tillhouse.payments.provider.selftest;

import io.tillhouse.payments.json.Json;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something that a check made at the provider, and that the cleanup has to undo. It is stored
 * encrypted and never printed, because it can name a card.
 *
 * @param key the key of the request that made it
 * @param request that request as JSON, by which the object is found if no reply came
 * @param id the provider's id, or null until the provider has answered
 */
public record Leftover(Kind kind, String key, String request, @Nullable String id) {
  /** In the order in which they are undone. */
  public enum Kind {
    PAYMENT,
    COLLECTION,
    LINK,
    CARD,
    CUSTOMER
  }

  /** By the real clock. */
  public Instant madeAt() {
    return TestKeys.timeOf(key);
  }

  Leftover withId(String providerId) {
    return new Leftover(kind, key, request, providerId);
  }

  <T> T request(Class<T> type) {
    return Json.read(request, type);
  }

  @Override
  public String toString() {
    return Json.name(kind) + " " + (id == null || kind == Kind.CARD ? "with the key " + key : id);
  }
}
