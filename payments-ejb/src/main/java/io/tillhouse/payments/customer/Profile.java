package io.tillhouse.payments.customer;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.platform.job.JobEntity;
import io.tillhouse.payments.provider.CustomerRequest;
import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.Ids;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A customer's profile in one provider account. A seller can merge or delete profiles at the
 * provider at any time, so Tillhouse never uses a profile to match a payment or to decide who owns
 * something.
 */
@Entity
class Profile extends JobEntity implements AccountScoped {
  private String accountId;

  @SuppressWarnings("UnusedVariable")
  private String customerId;

  private String request;
  private @Nullable String providerCustomerId;

  protected Profile() {}

  Profile(AccountScoped account, Customer customer, String key, Instant now) {
    super(Ids.next("prof"), account.tenant(), now);
    this.accountId = account.accountId();
    this.customerId = customer.view().id();
    this.request = Json.write(customer.profileRequest(key));
    scheduleWork(now);
  }

  @Override
  public String accountId() {
    return accountId;
  }

  CustomerRequest request() {
    return Json.read(request, CustomerRequest.class);
  }

  Optional<String> providerCustomerId() {
    return Optional.ofNullable(providerCustomerId);
  }

  void dropEmail() {
    CustomerRequest refused = request();
    request =
        Json.write(
            new CustomerRequest(
                refused.key() + "-plain", refused.reference(), null, refused.name()));
  }

  void dropName() {
    CustomerRequest refused = request();
    request =
        Json.write(
            new CustomerRequest(
                refused.key() + "-anon", refused.reference(), refused.email(), null));
  }

  void linkTo(String providerId) {
    providerCustomerId = providerId;
    unschedule();
  }
}
