package io.tillhouse.payments.books.payout;

import io.tillhouse.payments.json.ApiObject;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A payout in the API.
 *
 * @param amount the whole payout, as the bank sees it; negative if the provider debited the bank
 *     account
 * @param ownAmount the part that comes from this tenant's payments; null while the payout is
 *     pending
 */
public record TransferView(
    String id,
    Payout.Status status,
    long amount,
    String currency,
    @Nullable Long ownAmount,
    String provider,
    String providerPayoutId,
    Instant sentAt,
    @Nullable LocalDate arrivalDate,
    Instant createdAt,
    long version)
    implements ApiObject {}
