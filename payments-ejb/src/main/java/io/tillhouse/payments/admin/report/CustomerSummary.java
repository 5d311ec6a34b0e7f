package io.tillhouse.payments.admin.report;

import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.money.Money;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A customer in the API, with what other parts of the system know of them.
 *
 * @param id the app's own
 * @param balances one for each currency that they were ever credited in
 * @param score from 0 to 100, by their history with this tenant
 */
public record CustomerSummary(
    String id,
    @Nullable String email,
    @Nullable String name,
    List<Money> balances,
    int score,
    boolean erased,
    Instant createdAt)
    implements ApiObject {}
