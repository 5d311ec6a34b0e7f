package io.tillhouse.payments.provider;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A country in which a provider collects money, with the currency and the rail that it uses there.
 *
 * @param networks the mobile money operators, by the names that a request uses
 * @param usualNetwork the operator to use when a request names none
 * @param lifetime how long a buyer has to pay
 */
public record Corridor(
    String country,
    String currency,
    Rail rail,
    List<String> networks,
    @Nullable String usualNetwork,
    Duration lifetime) {}
