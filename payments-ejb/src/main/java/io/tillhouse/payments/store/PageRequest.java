package io.tillhouse.payments.store;

import io.tillhouse.payments.input.Fields;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Which page of a list is wanted, and the filters that all lists share. */
public record PageRequest(
    int limit,
    @Nullable String cursor,
    @Nullable String status,
    @Nullable String customerId,
    @Nullable Instant createdFrom,
    @Nullable Instant createdBefore) {

  public static final int MAX_LIMIT = 100;

  /** The newest rows, unfiltered. */
  public static PageRequest newest(int limit) {
    return new PageRequest(limit, null, null, null, null, null);
  }

  public static PageRequest since(Instant time) {
    return new PageRequest(MAX_LIMIT, null, null, null, time, null);
  }

  public PageRequest after(@Nullable String nextCursor) {
    return new PageRequest(limit, nextCursor, status, customerId, createdFrom, createdBefore);
  }

  public PageRequest withStatus(@Nullable String name) {
    return new PageRequest(limit, cursor, name, customerId, createdFrom, createdBefore);
  }

  public PageRequest ofCustomer(@Nullable String id) {
    return new PageRequest(limit, cursor, status, id, createdFrom, createdBefore);
  }

  /** The status filter as a constant of the given enum, or null if there is no such filter. */
  public <S extends Enum<S>> @Nullable S status(Class<S> type) {
    return Fields.choice("status", status, type);
  }
}
