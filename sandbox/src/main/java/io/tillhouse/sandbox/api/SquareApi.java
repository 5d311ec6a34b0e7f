package io.tillhouse.sandbox.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.sandbox.http.Reply;
import io.tillhouse.sandbox.http.Request;
import io.tillhouse.sandbox.http.Router;
import io.tillhouse.sandbox.merchant.AccessTokens;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.merchant.Merchants;
import io.tillhouse.sandbox.merchant.Switch;
import io.tillhouse.sandbox.wire.Ids;
import io.tillhouse.sandbox.wire.Json;
import io.tillhouse.sandbox.wire.SquareError;
import java.util.Optional;

/** The way of a call: authenticate, meet any fault, apply, log, answer. */
public final class SquareApi {
  private static final String BEARER = "Bearer ";
  private static final Reply BAD_GATEWAY =
      Reply.of(502, "text/html", "<html><body><h1>502 Bad Gateway</h1></body></html>");

  private final Merchants merchants;
  private final Parking parking;

  public SquareApi(Merchants merchants, Parking parking) {
    this.merchants = merchants;
    this.parking = parking;
  }

  public void addTo(Router router) {
    for (Operation operation : Operation.values()) {
      router.add(operation.method(), operation.path(), request -> receive(operation, request));
    }
  }

  private Reply receive(Operation operation, Request request) {
    String token =
        request
            .header("Authorization")
            .filter(value -> value.startsWith(BEARER))
            .map(value -> value.substring(BEARER.length()))
            .orElse("");
    Merchant merchant =
        AccessTokens.merchantIdIn(token)
            .flatMap(merchants::find)
            .orElseThrow(() -> AccessTokens.unauthorized("UNAUTHORIZED"));
    Call call = new Call(Ids.random(16), Json.now(), operation, request, token, Optional.empty());
    try {
      merchant.books().run(() -> new AccessTokens(merchant).check(token));
    } catch (SquareError refusal) {
      return logged(merchant, call, Reply.error(refusal));
    }
    Optional<Fault> fault = merchant.books().step(() -> new Faults(merchant).take(operation));
    return fault.isEmpty()
        ? apply(merchant, call)
        : suffer(merchant, call.struckBy(fault), fault.get());
  }

  private Reply suffer(Merchant merchant, Call call, Fault fault) {
    logged(merchant, call, Reply.NONE);
    return switch (fault.kind()) {
      case DECLINE -> apply(merchant, call);
      case ERROR -> logged(merchant, call, Reply.error(fault.error()));
      case RATE_LIMIT ->
          logged(
              merchant,
              call,
              Reply.error(
                  new SquareError(429, "RATE_LIMIT_ERROR", "RATE_LIMITED", "Too many requests.")));
      case BAD_GATEWAY -> logged(merchant, call, BAD_GATEWAY);
      case ERROR_AFTER -> {
        apply(merchant, call);
        yield logged(merchant, call, Reply.error(fault.error()));
      }
      case DROP_REPLY -> {
        apply(merchant, call);
        yield Reply.NONE;
      }
      case HANG_BEFORE -> {
        parking.park(merchant, fault, call.bodyAsSent());
        yield Reply.NONE;
      }
      case PARK_BEFORE ->
          parking.park(merchant, fault, call.bodyAsSent()) ? apply(merchant, call) : Reply.NONE;
      case HANG_AFTER, PARK_AFTER -> {
        Reply reply = apply(merchant, call);
        yield parking.park(merchant, fault, call.bodyAsSent()) ? reply : Reply.NONE;
      }
    };
  }

  private Reply apply(Merchant merchant, Call call) {
    return merchant.books().step(() -> logged(merchant, call, answer(merchant, call)));
  }

  private Reply answer(Merchant merchant, Call call) {
    try {
      refuseConcurrentReplay(merchant, call);
      Answer answer = new Operations(merchant, call).answer();
      return Reply.json(answer.status(), answer.body());
    } catch (SquareError refusal) {
      return Reply.error(refusal);
    }
  }

  private void refuseConcurrentReplay(Merchant merchant, Call call) {
    if (!merchant.has(Switch.CONCURRENT_REPLAY_CONFLICTS)) {
      return;
    }
    JsonNode key = call.bodyAsSent().path("idempotency_key");
    if (parking.of(merchant).stream()
        .filter(other -> other.applied() && other.operation() == call.operation())
        .anyMatch(other -> key.equals(other.request().get("idempotency_key")))) {
      throw new SquareError(
          409, SquareError.INVALID_REQUEST, "CONFLICT", "A request with this key is in progress.");
    }
  }

  private static Reply logged(Merchant merchant, Call call, Reply reply) {
    merchant.books().run(() -> new CallLog(merchant).record(call, reply));
    return reply;
  }
}
