package io.tillhouse.payments.admin.report;

import io.tillhouse.payments.customer.Customer;
import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentFilter;
import io.tillhouse.payments.payment.PaymentView;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds the customer's e-mail address to each payment, with one query for the whole list. */
@ApplicationScoped
public class PaymentSummaries {
  @Inject Payments payments;
  @Inject Customers customers;

  public Page<PaymentSummary> list(
      TenantId tenant,
      @Nullable String reference,
      @Nullable String checkoutId,
      PageRequest pageRequest) {
    Page<Payment> page =
        payments.list(
            tenant, new PaymentFilter(reference, checkoutId, null, null, null), pageRequest);
    return new Page<>(of(tenant, page.data()), page.nextCursor());
  }

  public List<PaymentSummary> of(TenantId tenant, List<Payment> found) {
    List<PaymentView> views = found.stream().map(Payment::view).toList();
    List<String> customerIds =
        views.stream()
            .flatMap(payment -> Stream.ofNullable(payment.customerId()))
            .distinct()
            .toList();
    Map<String, String> emails = new HashMap<>();
    customers.byAppIds(tenant, customerIds).stream()
        .map(Customer::view)
        .forEach(customer -> emails.put(customer.id(), customer.email()));
    return views.stream()
        .map(payment -> new PaymentSummary(payment, emails.get(payment.customerId())))
        .toList();
  }
}
