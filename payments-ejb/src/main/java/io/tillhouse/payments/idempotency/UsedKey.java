package io.tillhouse.payments.idempotency;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Problem;
import io.tillhouse.payments.store.Ids;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An idempotency key under which work has begun. */
@Entity
class UsedKey {
  @Id
  @SuppressWarnings("UnusedVariable")
  private String id;

  private String fingerprint;
  private String objectId;

  /**
   * The id of the row that the request was about. Erasing that row's customer also erases what this
   * key stores about the request.
   */
  @SuppressWarnings("UnusedVariable")
  private @Nullable String aboutId;

  private @Nullable String problem;
  private @Nullable Instant runningUntil;

  private Instant createdAt;

  protected UsedKey() {}

  UsedKey(RequestKey key, String objectId, Instant now, @Nullable Instant runningUntil) {
    this.id = key.rowId();
    this.fingerprint = key.fingerprint();
    this.objectId = objectId;
    this.aboutId = Ids.isOfType("[a-z]+", objectId) ? objectId : null;
    this.runningUntil = runningUntil;
    this.createdAt = now;
  }

  void linkToRow(String rowId) {
    aboutId = rowId;
  }

  /**
   * The id of the object that a repeated request is answered with. Throws if the repeat differs
   * from the first request, or if the first request is still running.
   */
  String objectFor(RequestKey repeat, Instant now) {
    if (!fingerprint.equals(repeat.fingerprint())) {
      throw Errors.IDEMPOTENCY_KEY_REUSED.because(
          "This Idempotency-Key was used for another request.");
    }
    if (runningUntil != null && runningUntil.isAfter(now)) {
      throw Errors.REQUEST_IN_PROGRESS.because(
          "The first request with this Idempotency-Key is still running.");
    }
    return objectId;
  }

  Optional<String> objectOf(RequestKey request) {
    return fingerprint.equals(request.fingerprint()) ? Optional.of(objectId) : Optional.empty();
  }

  Optional<Problem> problem() {
    return Optional.ofNullable(problem).map(json -> Json.read(json, Problem.class));
  }

  Instant createdAt() {
    return createdAt;
  }
}
