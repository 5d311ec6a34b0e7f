package io.tillhouse.payments.provider.account;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.tillhouse.payments.json.Editable;
import io.tillhouse.payments.money.AmountUnit;
import io.tillhouse.payments.provider.Capability;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A tenant's set-up for one provider. It holds no secret, so an app may pass it to a browser.
 *
 * @param credentialsTag changes whenever the credentials do
 */
public record ProviderView(
    String type,
    boolean available,
    boolean enabled,
    @Nullable String environment,
    @Nullable String applicationId,
    @Nullable String merchantId,
    @Nullable String locationId,
    @Nullable String scriptUrl,
    String notificationUrl,
    List<String> supportedCurrencies,
    Set<Capability> capabilities,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable AmountUnit amountUnit,
    @JsonIgnore String etag,
    @JsonIgnore String credentialsTag)
    implements Editable {
  /** The tag of a provider that is not set up. */
  static final String UNSET = Editable.tagOf();
}
