package io.tillhouse.payments.platform.storefront;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * A tenant's store in the API.
 *
 * @param url where the store is, or null unless it is public
 */
public record StorefrontView(
    @Nullable String slug,
    @JsonProperty("public") boolean isPublic,
    String language,
    @Nullable String accentColor,
    @Nullable String logoFileId,
    @Nullable String supportEmail,
    @Nullable String terms,
    @Nullable String domain,
    boolean signInAppCustomers,
    @Nullable String url) {}
