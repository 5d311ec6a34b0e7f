package io.tillhouse.payments.admin.selftest;

import io.tillhouse.payments.provider.selftest.ProviderChecks;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.Optional;

/** The checks that the adapters declare. */
@ApplicationScoped
class CheckRegistry {
  @Inject Instance<ProviderChecks> declared;

  /** Empty for a provider that has no self-test. */
  Optional<ProviderChecks> of(String type) {
    return declared.stream().filter(each -> each.provider().type().equals(type)).findFirst();
  }
}
