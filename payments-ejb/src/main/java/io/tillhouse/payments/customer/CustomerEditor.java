package io.tillhouse.payments.customer;

import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.input.Precondition;
import io.tillhouse.payments.input.RequestValidator;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Adds and edits customers outside a sale. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class CustomerEditor {
  @Inject Customers customers;
  @Inject RequestValidator validator;
  @Inject BusinessClock clock;

  /** A customer, and whether this save added them. */
  public record Saved(Customer customer, boolean isNew) {}

  /**
   * Adds the customer, or changes their details.
   *
   * @param by who adds the customer, or gives them a new address
   */
  public Saved save(
      TenantId tenant,
      String customerId,
      CustomerDetails details,
      Customer.AddedBy by,
      Precondition expected) {
    Fields.storable("id", customerId);
    validator.check(new Buyer(customerId, details.email(), details.name()));
    Pseudonyms.requireNotErased(customerId);
    Optional<Customer> known = customers.lockIfKnown(tenant, customerId);
    expected.check(known.map(stored -> stored.view().etag()).orElse(null));
    Customer customer =
        known.orElseGet(() -> customers.add(new Customer(tenant, customerId, by, clock.now())));
    customer.update(details.email(), details.name(), by);
    if (details.name() != null && details.name().isBlank()) {
      customer.removeName();
    }
    return new Saved(customer, known.isEmpty());
  }

  /**
   * Adds a customer for a member of staff.
   *
   * @param customerId null to have an id made, for an address that only guests have used
   */
  public Customer add(TenantId tenant, @Nullable String customerId, CustomerDetails details) {
    if (customerId == null
        && !customers.byEmails(tenant, List.of(details.email())).stream()
            .allMatch(Customer::isGuest)) {
      throw Errors.INVALID_STATE.at(
          "email", "email is already that of a customer. To add another with it, give an id");
    }
    String id = customerId == null ? Ids.next("user") : customerId;
    Saved saved = save(tenant, id, details, Customer.AddedBy.STAFF, Precondition.NONE);
    if (!saved.isNew()) {
      throw Errors.INVALID_STATE.at("id", "id is already that of another customer");
    }
    return saved.customer();
  }
}
