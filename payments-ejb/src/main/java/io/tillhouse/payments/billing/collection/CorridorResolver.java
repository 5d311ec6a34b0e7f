package io.tillhouse.payments.billing.collection;

import static jakarta.ejb.TransactionAttributeType.NEVER;
import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.Capability;
import io.tillhouse.payments.provider.Corridor;
import io.tillhouse.payments.provider.Rail;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderRegistry;
import io.tillhouse.payments.provider.account.ProviderViews;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the corridors (country, rail and currency) in which a tenant can collect, and checks a
 * request against them.
 */
@Stateless
@TransactionAttribute(NEVER)
public class CorridorResolver {
  @Inject ProviderRegistry providers;
  @Inject ProviderViews providerViews;

  /** Returns the corridors through which a buyer can currently send this currency to the tenant. */
  public List<Corridor> openTo(TenantId tenant, String currency) {
    return providers.ableTo(Set.of(Capability.COLLECTIONS)).stream()
        .filter(provider -> providerViews.describe(tenant, provider.type()).available())
        .flatMap(provider -> providers.processor(provider.type()).corridors().stream())
        .filter(corridor -> corridor.currency().equals(currency))
        .toList();
  }

  /** Returns the corridor that the command names, or refuses the first field that matches none. */
  public Corridor of(ProviderAccount account, CollectionCommand command) {
    List<Corridor> all = providers.processor(account.type()).corridors();
    List<Corridor> inCountry =
        narrow(all, "country", Corridor::country, command.country().toUpperCase(Locale.ROOT), "");
    String there = " in " + inCountry.get(0).country();
    List<Corridor> onRail =
        narrow(
            inCountry,
            "rail",
            corridor -> Json.name(corridor.rail()),
            Json.name(command.rail()),
            there);
    Corridor corridor =
        narrow(onRail, "currency", Corridor::currency, command.offer().price().currency(), there)
            .get(0);
    if (corridor.rail() == Rail.MOMO) {
      Fields.required("phone", command.phone(), "with the rail momo");
      narrow(
          corridor.networks(),
          "network",
          name -> name,
          requireNonNullElse(networkOf(command, corridor), ""),
          there);
    } else {
      Fields.absent("phone", command.phone(), "unless the rail is momo");
      Fields.absent("network", command.network(), "unless the rail is momo");
    }
    return corridor;
  }

  static @Nullable String networkOf(CollectionCommand command, Corridor corridor) {
    return command.network() == null
        ? corridor.usualNetwork()
        : command.network().toLowerCase(Locale.ROOT);
  }

  private static <T> List<T> narrow(
      List<T> choices, String field, Function<T, String> name, String wanted, String where) {
    List<T> fitting = choices.stream().filter(choice -> name.apply(choice).equals(wanted)).toList();
    if (fitting.isEmpty()) {
      throw Errors.INVALID_FIELD.at(
          field,
          field + " must be one of " + choices.stream().map(name).distinct().toList() + where);
    }
    return fitting;
  }
}
