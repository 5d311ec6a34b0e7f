package io.tillhouse.payments.customer;

import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.PaymentsRepository;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** The stored links to providers' customer profiles. */
@ApplicationScoped
public class Profiles extends PaymentsRepository<Profile> {
  Profiles() {
    super(Profile.class, "customer profile");
  }

  Optional<Profile> ofCustomer(AccountScoped account, String customerId) {
    return on(account).with("customerId", customerId).one();
  }

  /**
   * Removes the link to a profile that the provider no longer has. The customer's next sale creates
   * a new profile.
   */
  public void forget(AccountScoped account, String providerCustomerId) {
    on(account).with("providerCustomerId", providerCustomerId).locked().all().forEach(this::remove);
  }

  public void followMerge(AccountScoped account, String formerId, String successorId) {
    on(account)
        .with("providerCustomerId", formerId)
        .locked()
        .all()
        .forEach(profile -> profile.linkTo(successorId));
  }
}
