package io.tillhouse.payments.store;

import io.tillhouse.payments.input.Fields;
import java.time.Instant;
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

  /** The newest rows, unfiltered. */
  public static Listing newest(int limit) {
    return new Listing(limit, null, null, null, null, null);
  }

  public static Listing since(Instant time) {
    return new Listing(MAX_LIMIT, null, null, null, time, null);
  }

  public Listing after(@Nullable String nextCursor) {
    return new Listing(limit, nextCursor, status, customerId, createdFrom, createdBefore);
  }

  public Listing ofCustomer(@Nullable String id) {
    return new Listing(limit, cursor, status, id, createdFrom, createdBefore);
  }

  /** The status filter, as one of the listed type's statuses. */
  public <S extends Enum<S>> @Nullable S status(Class<S> type) {
    return Fields.choice("status", status, type);
  }
}
