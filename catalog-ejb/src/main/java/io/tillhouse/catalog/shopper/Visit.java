package io.tillhouse.catalog.shopper;

import io.tillhouse.payments.store.TenantId;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * What a request to the shop says about its sender.
 *
 * @param inPublicStore false in the shop that only an app's link opens
 * @param browserCookie the random value that marks a browser in the public store
 * @param client the sender's IP address
 */
public record Visit(
    TenantId tenant, boolean inPublicStore, @Nullable String browserCookie, String client) {

  /** Only this digest is stored, so a copy of the database opens no guest's purchases. */
  public Optional<String> browser() {
    return Optional.ofNullable(browserCookie)
        .map(cookie -> DigestUtils.sha256Hex(tenant.value() + " " + cookie));
  }

  @Override
  public String toString() {
    return "Visit[" + tenant.value() + "]";
  }
}
