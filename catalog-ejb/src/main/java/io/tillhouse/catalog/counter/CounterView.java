package io.tillhouse.catalog.counter;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.json.Editable;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A counter in the API.
 *
 * @param url its public page, which anyone who has the address can see
 * @param itemNames empty if every item counts
 */
public record CounterView(
    String id,
    String url,
    Counter.Status status,
    String name,
    List<String> itemNames,
    long amountPerItem,
    String currency,
    @Nullable String message,
    @Nullable Long goalAmount,
    boolean subtractRefunds,
    long itemCount,
    long totalAmount,
    Instant createdAt,
    @Nullable Instant closedAt,
    long version,
    @JsonIgnore String etag)
    implements ApiObject, Editable {

  /**
   * Rounds down, so that the result is 100 only once the goal is reached. It is 0 if there is no
   * goal.
   */
  public int percentOfGoal() {
    return goalAmount == null ? 0 : (int) (Math.min(totalAmount, goalAmount) * 100 / goalAmount);
  }
}
