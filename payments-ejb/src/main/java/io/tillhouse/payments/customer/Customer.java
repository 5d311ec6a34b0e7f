package io.tillhouse.payments.customer;

import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.TenantRow;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One of the app's users. Other rows refer to them by the app's id. */
@Entity
public class Customer extends TenantRow {
  private String customerId;
  private String email;
  private @Nullable String name;

  protected Customer() {}

  Customer(TenantId tenant, Buyer buyer, Instant now) {
    super(Ids.next("cus"), tenant, now);
    this.customerId = buyer.id();
    this.email = buyer.email();
    this.name = buyer.name();
  }

  void update(Buyer buyer) {
    email = buyer.email();
    name = buyer.name() == null ? name : buyer.name();
  }

  public Buyer asBuyer() {
    return new Buyer(customerId, email, name);
  }

  public CustomerView view() {
    return new CustomerView(customerId, email, name, createdAt());
  }
}
