package io.tillhouse.payments.billing.plan;

import io.tillhouse.payments.json.ApiObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An instalment in the API.
 *
 * @param number the position in the schedule, starting at 1
 */
public record InstallmentView(
    String id,
    int number,
    long amount,
    Instant dueAt,
    Installment.Status status,
    @Nullable String paymentId,
    long version)
    implements ApiObject {}
