package io.tillhouse.sandbox.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.sandbox.http.Reply;
import io.tillhouse.sandbox.merchant.AccessTokens;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.merchant.Merchants;
import io.tillhouse.sandbox.merchant.Switch;
import io.tillhouse.sandbox.wire.Refusal;
import io.tillhouse.sandbox.wire.SquareError;
import java.util.List;

/**
 * The Square-specific part of handling a call: checking the access token, answering, and formatting
 * errors.
 */
public record SquareApi(Merchants merchants, StalledCalls stalledCalls)
    implements ProviderApi<Merchant, Operation> {
  @Override
  public List<Operation> operations() {
    return List.of(Operation.values());
  }

  @Override
  public Merchant ownerOf(String token) {
    return AccessTokens.merchantIdIn(token)
        .flatMap(merchants::find)
        .orElseThrow(() -> AccessTokens.unauthorized("UNAUTHORIZED"));
  }

  @Override
  public void authenticate(Merchant merchant, String token) {
    new AccessTokens(merchant).check(token);
  }

  @Override
  public Reply answer(Merchant merchant, Call<Operation> call) {
    refuseConcurrentReplay(merchant, call);
    Answer answer = new SquareAnswers(merchant, call).answer();
    return Reply.json(answer.status(), answer.body());
  }

  @Override
  public Refusal errorOf(Fault fault) {
    SquareError error =
        new SquareError(fault.status(), fault.category(), fault.code(), Fault.DETAIL);
    String field = fault.field();
    return field == null ? error : error.at(field);
  }

  @Override
  public Refusal rateLimit() {
    return new SquareError(429, "RATE_LIMIT_ERROR", "RATE_LIMITED", "Too many requests.");
  }

  private void refuseConcurrentReplay(Merchant merchant, Call<Operation> call) {
    if (!merchant.has(Switch.CONCURRENT_REPLAY_CONFLICTS)) {
      return;
    }
    JsonNode key = call.bodyAsSent().path("idempotency_key");
    if (stalledCalls.of(merchant).stream()
        .filter(other -> other.applied() && other.operation().equals(call.operation().name()))
        .anyMatch(other -> key.equals(other.request().get("idempotency_key")))) {
      throw new SquareError(
          409, SquareError.INVALID_REQUEST, "CONFLICT", "A request with this key is in progress.");
    }
  }
}
