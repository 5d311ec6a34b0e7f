package io.tillhouse.sandbox.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.http.Request;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.merchant.Switch;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Json;
import io.tillhouse.sandbox.wire.SquareError;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Remembers the request and the answer for each idempotency key. A request that is refused outright
 * does not use up its key.
 */
final class IdempotencyKeys {
  static final String FIELD = "idempotency_key";
  private static final Duration LIFETIME = Duration.ofHours(24);

  record Use(String request, Answer answer, long at) {}

  private final Merchant merchant;
  private final Table<Use> uses;

  IdempotencyKeys(Merchant merchant, Operation operation) {
    this.merchant = merchant;
    uses = merchant.store().table("key of " + operation, Use.class);
  }

  /** The limit is in bytes, so a key of multi-byte characters has to be shorter. */
  static String required(Fields request) {
    String key = request.requiredText(FIELD);
    if (key.getBytes(UTF_8).length > 45) {
      throw request.refuse(FIELD, "VALUE_TOO_LONG", "Field must not be longer than 45.");
    }
    return key;
  }

  Answer once(Optional<String> key, Request request, Supplier<Answer> work) {
    if (key.isEmpty() || key.get().isEmpty()) {
      return work.get();
    }
    ObjectNode asked =
        Json.object("body", request.json().json()).put("path", request.uri().getPath());
    Optional<Use> earlier = find(key.get());
    if (earlier.isEmpty()) {
      return uses.put(key.get(), new Use(asked.toString(), work.get(), merchant.clock().millis()))
          .answer();
    }
    if (!Json.parse(earlier.get().request()).equals(Optional.of(asked))) {
      throw SquareError.invalid(
              "IDEMPOTENCY_KEY_REUSED", "The key was used for a different request.")
          .at(FIELD);
    }
    return replay(earlier.get().answer());
  }

  Optional<Use> find(String key) {
    boolean expire = merchant.has(Switch.IDEMPOTENCY_KEYS_EXPIRE);
    return uses.find(key).filter(use -> !expire || !merchant.clock().hasPassed(use.at(), LIFETIME));
  }

  void forget(String key) {
    uses.remove(key);
  }

  /**
   * Marks the key as used by a request that matches no real one, so that any later request with the
   * key is refused.
   */
  void block(String key) {
    uses.put(key, new Use("{}", Answer.ok(Json.object()), merchant.clock().millis()));
  }

  private Answer replay(Answer first) {
    ObjectNode body = first.body().deepCopy();
    if (body.has("errors") && merchant.has(Switch.REPLAYED_DECLINE_OMITS_PAYMENT)) {
      body.remove("payment");
    }
    if (merchant.has(Switch.REPLAY_SHOWS_CURRENT_STATE)) {
      for (String kind : List.of("payment", "refund", "card", "customer")) {
        merchant
            .objects(kind)
            .find(body.path(kind).path("id").asText())
            .ifPresent(now -> body.set(kind, now));
      }
    }
    return new Answer(first.status(), body);
  }
}
