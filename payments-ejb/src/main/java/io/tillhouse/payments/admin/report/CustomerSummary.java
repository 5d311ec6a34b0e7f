package io.tillhouse.payments.admin.report;

import io.tillhouse.payments.customer.CustomerView;
import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.json.Editable;
import io.tillhouse.payments.money.Money;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A customer as the API shows them, with their balances and score.
 *
 * @param id the app's own id for the customer
 * @param balances one for each currency that the customer was ever credited in
 * @param score from 0 to 100, based on the customer's history with this tenant
 * @param erasurePending whether the customer is erased, but stored webhooks or events about them
 *     are still being redacted
 */
public record CustomerSummary(
    String id,
    @Nullable String email,
    @Nullable String name,
    List<Money> balances,
    int score,
    boolean erased,
    boolean erasurePending,
    Instant createdAt)
    implements ApiObject, Editable {
  @Override
  public String etag() {
    return new CustomerView(id, email, name, createdAt).etag();
  }
}
