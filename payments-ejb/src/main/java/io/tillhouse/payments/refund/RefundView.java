package io.tillhouse.payments.refund;

import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.money.pricing.RefundedLine;
import io.tillhouse.payments.payment.Failure;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A refund in the API.
 *
 * @param lines empty for a refund of an amount. If the lines needed money from several payments,
 *     each payment has a refund of its own that shows all the lines.
 */
public record RefundView(
    String id,
    String paymentId,
    long amount,
    String currency,
    @Nullable String reason,
    Refund.Status status,
    @Nullable String providerRefundId,
    @Nullable Failure failure,
    Instant createdAt,
    long version,
    List<RefundedLine> lines)
    implements ApiObject {}
