package io.tillhouse.payments.charge;

import io.tillhouse.payments.card.PaymentMethod;
import io.tillhouse.payments.provider.Source;
import io.tillhouse.payments.provider.account.ProviderAccount;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Funding} worked out against the tenant's accounts and cards.
 *
 * @param savedCard the card that is charged, if it is one of ours
 */
public record ResolvedSource(
    ProviderAccount account,
    Source source,
    Source.Kind kind,
    @Nullable PaymentMethod savedCard,
    @Nullable String customerId) {}
