package io.tillhouse.payments.platform.storefront;

import io.tillhouse.payments.store.DatabaseOutage;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/**
 * Tells a store's own host name, which serves neither the console nor the API, from the server's.
 */
@ApplicationScoped
public class StoreHosts {
  @Inject Storefronts storefronts;

  /** Answers false while the database is away, so that health checks can still report that. */
  public boolean isStores(String host) {
    try {
      return storefronts.onHost(host).isPresent();
    } catch (RuntimeException failure) {
      if (DatabaseOutage.explains(failure)) {
        return false;
      }
      throw failure;
    }
  }
}
