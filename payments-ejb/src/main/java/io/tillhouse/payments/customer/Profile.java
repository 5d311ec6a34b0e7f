package io.tillhouse.payments.customer;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.platform.job.DueRow;
import io.tillhouse.payments.provider.CustomerRequest;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.Pinned;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A customer's profile in one provider account. Sellers merge and delete profiles at will, so
 * nothing is ever matched or owned through one.
 */
@Entity
class Profile extends DueRow implements Pinned {
  private String accountId;

  @SuppressWarnings("UnusedVariable")
  private String customerId;

  private String request;
  private @Nullable String providerCustomerId;

  protected Profile() {}

  Profile(Pinned account, Customer customer, Instant now) {
    super(Ids.next("prof"), account.tenant(), now);
    this.accountId = account.accountId();
    this.customerId = customer.view().id();
    this.request = Json.write(customer.profileRequest(id()));
    owe(now);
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
        Json.write(new CustomerRequest(id() + "-plain", refused.reference(), null, refused.name()));
  }

  void linkTo(String providerId) {
    providerCustomerId = providerId;
    rest();
  }
}
