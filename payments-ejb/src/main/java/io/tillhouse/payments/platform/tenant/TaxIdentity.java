package io.tillhouse.payments.platform.tenant;

import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/** Who the seller is on a tax document. */
@Embeddable
public record TaxIdentity(
    @Nullable String legalName, @Nullable String taxNumber, @Nullable String address) {}
