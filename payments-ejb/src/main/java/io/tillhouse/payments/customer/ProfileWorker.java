package io.tillhouse.payments.customer;

import io.tillhouse.payments.idempotency.ProviderKeys;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.account.ProviderClient;
import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.function.Consumer;

/** Creates each customer's profile at the provider, once. */
@ApplicationScoped
public class ProfileWorker extends Worker {
  private static final int KEY_LENGTH = 26;

  @Inject Profiles profiles;
  @Inject ProviderKeys keys;
  @Inject Customers customers;
  @Inject ProviderClient providerClient;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  ProfileWorker() {
    super(Profile.class, "profile");
  }

  /**
   * Returns the provider's id for the customer, and creates the profile first if there is none. A
   * provider that keeps no profiles uses the e-mail address as the id. The result is empty if the
   * provider cannot create the profile at the moment.
   */
  public Optional<String> providerIdOf(AccountScoped account, String customerId) {
    if (!providerClient.keepsProfiles(account)) {
      return customers.findByAppId(account.tenant(), customerId).flatMap(Customer::email);
    }
    Profile profile =
        transactions.call(
            () ->
                profiles
                    .ofCustomer(account, customerId)
                    .orElseGet(
                        () ->
                            profiles.add(
                                new Profile(
                                    account,
                                    customers.remember(account.tenant(), customerId),
                                    keyFor(account.tenant(), customerId),
                                    clock.now()))));
    if (profile.providerCustomerId().isPresent()) {
      return profile.providerCustomerId();
    }
    runNow(profile.tenant(), profile.id());
    return profiles.find(profile.tenant(), profile.id()).flatMap(Profile::providerCustomerId);
  }

  /**
   * Like {@link #providerIdOf}, for a caller that cannot go on without the id. It throws as a
   * provider call does: {@link OutcomeUnknown} while the profile is still being created, and
   * otherwise {@link ProviderRefusal}.
   */
  public String requireProviderIdOf(AccountScoped account, String customerId) {
    return providerIdOf(account, customerId)
        .orElseThrow(
            () ->
                profiles.ofCustomer(account, customerId).isPresent()
                    ? new OutcomeUnknown("The provider has not made the customer's profile yet")
                    : new ProviderRefusal(
                        ProviderRefusal.Objection.OTHER,
                        "The provider refused to make the customer's profile"));
  }

  @Override
  protected void work(TenantId tenant, String id) {
    profiles.find(tenant, id).filter(Profile::hasPendingWork).ifPresent(this::create);
  }

  /** A request that is repeated after a restore must reach the profile that holds its card. */
  private String keyFor(TenantId tenant, String customerId) {
    return "prof_"
        + keys.sign(tenant, keys.next(tenant, "prof", used -> false) + customerId, KEY_LENGTH);
  }

  private void create(Profile profile) {
    try {
      String providerId =
          providerClient.call(
              profile,
              gateway -> gateway.profiles().orElseThrow().createCustomer(profile.request()));
      change(profile, locked -> locked.linkTo(providerId));
    } catch (ProviderRefusal refusal) {
      if (refusal.objection() == ProviderRefusal.Objection.EMAIL
          && profile.request().email() != null) {
        change(profile, Profile::dropEmail);
        work(profile.tenant(), profile.id());
      } else if (refusal.objection() == ProviderRefusal.Objection.NAME
          && profile.request().name() != null) {
        change(profile, Profile::dropName);
        work(profile.tenant(), profile.id());
      } else {
        change(profile, profiles::remove);
      }
    }
  }

  private void change(Profile profile, Consumer<Profile> change) {
    transactions.run(
        () ->
            Optional.of(profiles.lock(profile.tenant(), profile.id()))
                .filter(Profile::hasPendingWork)
                .ifPresent(change));
  }
}
