package io.tillhouse.payments.account;

import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.Provider;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The providers that this build has an adapter for. */
@ApplicationScoped
public class Providers {
  @Inject Instance<Provider> adapters;

  public List<Provider> all() {
    return adapters.stream().sorted(Comparator.comparing(Provider::type)).toList();
  }

  public Optional<Provider> find(String type) {
    return adapters.stream().filter(provider -> provider.type().equals(type)).findFirst();
  }

  public Provider get(String type) {
    return find(type).orElseThrow(() -> Errors.NOT_FOUND.because("There is no such provider."));
  }
}
