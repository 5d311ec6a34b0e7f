package io.tillhouse.payments.store;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.problem.Errors;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which page of a list is wanted, and the filters that all lists share. */
public record Listing(
    int limit,
    @Nullable String cursor,
    @Nullable String status,
    @Nullable String customerId,
    @Nullable Instant createdFrom,
    @Nullable Instant createdBefore) {

  public static final int MAX_LIMIT = 100;

  /** The status filter, as one of the listed type's statuses. */
  public <S extends Enum<S>> @Nullable S status(Class<S> type) {
    if (status == null) {
      return null;
    }
    List<S> known = List.of(type.getEnumConstants());
    return known.stream()
        .filter(candidate -> candidate.name().equalsIgnoreCase(status))
        .findFirst()
        .orElseThrow(
            () ->
                Errors.INVALID_FIELD.at(
                    "status", "status must be one of " + known.stream().map(Json::name).toList()));
  }
}
