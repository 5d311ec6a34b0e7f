package io.tillhouse.payments.provider;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A country in which a provider collects, and how.
 *
 * @param networks the mobile money operators, by the names that a request uses
 * @param usualNetwork the one that a request may leave unsaid
 * @param lifetime how long a buyer has to pay
 */
public record Corridor(
    String country,
    String currency,
    Rail rail,
    List<String> networks,
    @Nullable String usualNetwork,
    Duration lifetime) {}
