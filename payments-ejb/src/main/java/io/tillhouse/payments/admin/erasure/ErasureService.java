package io.tillhouse.payments.admin.erasure;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import com.google.common.collect.Lists;
import io.tillhouse.payments.card.CardWorker;
import io.tillhouse.payments.card.PaymentMethod;
import io.tillhouse.payments.card.PaymentMethods;
import io.tillhouse.payments.customer.Customer;
import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.customer.Pseudonyms;
import io.tillhouse.payments.idempotency.IdempotencyService;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.inbound.inbox.ErasureMarks;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Erases a customer. One transaction replaces the customer's id with a pseudonym and clears their
 * details from every table. The same transaction stores the remaining steps as pending work, so
 * they survive a crash: disabling the customer's cards at the provider, and redacting the stored
 * webhooks.
 */
@Stateless
@TransactionAttribute(NEVER)
public class ErasureService {
  @Inject Customers customers;
  @Inject Erasures erasures;
  @Inject ErasureMarks marks;
  @Inject PaymentDataEraser paymentData;
  @Inject Instance<PersonalDataEraser> otherModules;
  @Inject ErasurePreconditions preconditions;
  @Inject EventRedactor events;
  @Inject IdempotencyService idempotency;
  @Inject PaymentMethods methods;
  @Inject CardWorker cardWorker;
  @Inject ErasureWorker worker;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  /** Returns the pseudonym. */
  public String erase(TenantId tenant, String customerId, WorkBegun begun) {
    DataSubject subject = new DataSubject(tenant, customerId, Pseudonyms.next());
    List<String> cardIds =
        transactions.call(
            () -> {
              // Starting a sale takes this lock too, so no sale can start during the erasure.
              Customer customer = customers.lockByAppId(tenant, customerId);
              Pseudonyms.requireNotErased(customerId);
              List<String> usable =
                  methods.usableBy(tenant, customerId).stream().map(PaymentMethod::id).toList();
              eraseRows(subject, customer);
              begun.on(subject.pseudonym());
              return usable;
            });
    cardIds.forEach(id -> cardWorker.runNow(tenant, id));
    worker.runNow(tenant, subject.pseudonym());
    return subject.pseudonym();
  }

  private void eraseRows(DataSubject subject, Customer customer) {
    erasures.add(new Erasure(subject, clock.now()));
    marks.mark(
        subject.tenant(), subject.pseudonym(), Stream.ofNullable(customer.view().email()).toList());
    customer.erase(subject.pseudonym());
    List<String> theirs = new ArrayList<>(paymentData.erase(subject));
    preconditions.check(subject);
    otherModules.forEach(eraser -> theirs.addAll(eraser.erase(subject)));
    theirs.add(customer.id());
    events.redact(subject, theirs);
    Lists.partition(theirs, Select.MAX_IN_LIST).forEach(idempotency::forgetRequestsAbout);
  }
}
