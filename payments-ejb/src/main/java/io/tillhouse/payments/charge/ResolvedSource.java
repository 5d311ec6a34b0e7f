package io.tillhouse.payments.charge;

import io.tillhouse.payments.card.PaymentMethod;
import io.tillhouse.payments.provider.Source;
import io.tillhouse.payments.provider.account.ProviderAccount;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Funding} after its provider account and its saved card have been looked up.
 *
 * @param savedCard the card to charge, if the request named a card that was saved through Tillhouse
 */
public record ResolvedSource(
    ProviderAccount account,
    Source source,
    Source.Kind kind,
    @Nullable PaymentMethod savedCard,
    @Nullable String customerId) {}
