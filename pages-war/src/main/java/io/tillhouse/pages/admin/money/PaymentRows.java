package io.tillhouse.pages.admin.money;

import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.PageParameters;
import io.tillhouse.payments.customer.Customer;
import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentView;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Payments as the list and the export show them: filtered in the database, and with their buyers'
 * addresses.
 */
@RequestScoped
public class PaymentRows {
  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject Payments payments;
  @Inject Customers customers;

  /** A payment, and its customer's e-mail address if there is one. */
  public record Row(PaymentView payment, @Nullable String email) {
    /** The status, unless a refund says more. */
    public String getStanding() {
      if (payment.refundedAmount() == 0) {
        return payment.status().name();
      }
      return payment.refundedAmount() < payment.capturedAmount() + payment.tipAmount()
          ? "PARTLY_REFUNDED"
          : "REFUNDED";
    }
  }

  Page<Row> matching(PageRequest pageRequest) {
    return withEmails(
        payments.list(session.tenantId(), parameters.text("reference"), null, pageRequest));
  }

  Page<Row> withEmails(Page<Payment> found) {
    Page<PaymentView> page = found.map(Payment::view);
    List<String> customerIds =
        page.data().stream()
            .flatMap(payment -> Stream.ofNullable(payment.customerId()))
            .distinct()
            .toList();
    Map<String, String> emails = new HashMap<>();
    customers.byAppIds(session.tenantId(), customerIds).stream()
        .map(Customer::view)
        .forEach(customer -> emails.put(customer.id(), customer.email()));
    return page.map(payment -> new Row(payment, emails.get(payment.customerId())));
  }
}
