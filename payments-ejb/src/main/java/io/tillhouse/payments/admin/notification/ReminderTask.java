package io.tillhouse.payments.admin.notification;

import io.tillhouse.payments.billing.plan.Installment;
import io.tillhouse.payments.billing.plan.PlanStatus;
import io.tillhouse.payments.billing.plan.PlanView;
import io.tillhouse.payments.billing.plan.Plans;
import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.outbound.mail.MailOutbox;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.BackgroundExecutor;
import io.tillhouse.payments.platform.job.PeriodicTask;
import io.tillhouse.payments.provider.account.ProviderAccounts;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Reminds buyers of the instalments that fall due soon. The mail's key is the instalment's id, so
 * each has one reminder however many nodes look.
 */
@ApplicationScoped
class ReminderTask implements PeriodicTask {
  private static final Duration AHEAD = Duration.ofDays(3);
  private static final Duration EVERY = Duration.ofMinutes(1);
  private static final int PER_RUN = 1000;

  /** After a restore, a plan may have been paid off without our knowing yet. */
  private static final String DUE_SOON =
      """
      select r.tenantId, r.id, i.id from PaymentPlan r, Installment i, Tenant t
      where r.dueAt between :now and :horizon and r.status = :active
        and t.id = r.tenantId and t.mailSwitches.reminder = true
        and i.planId = r.id and i.status = :scheduled and i.fallsDueAt = r.debits.nextDebitAt
        and not exists (select 1 from Mail m where m.onceKey = i.id) and not
      """
          + ProviderAccounts.AWAITS_RECONCILIATION;

  private final AtomicReference<Instant> nextRun = new AtomicReference<>(Instant.MIN);

  @PersistenceContext(unitName = "payments")
  EntityManager entityManager;

  @Inject MailOutbox outbox;
  @Inject BuyerNotifier buyers;
  @Inject Plans plans;
  @Inject Customers customers;
  @Inject BackgroundExecutor background;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  private record Due(TenantId tenant, String planId, String installmentId) {}

  @Override
  public void runOnce() {
    Instant now = clock.now();
    Instant due = nextRun.get();
    if (outbox.isAvailable() && !now.isBefore(due) && nextRun.compareAndSet(due, now.plus(EVERY))) {
      background.start(
          () ->
              background.forEach(
                  transactions.call(() -> dueSoon(now)),
                  found -> transactions.run(() -> remind(found))));
    }
  }

  private List<Due> dueSoon(Instant now) {
    return entityManager
        .createQuery(DUE_SOON, Object[].class)
        .setParameter("now", now)
        .setParameter("horizon", now.plus(AHEAD))
        .setParameter("active", PlanStatus.ACTIVE)
        .setParameter("scheduled", Installment.Status.SCHEDULED)
        .setMaxResults(PER_RUN)
        .getResultList()
        .stream()
        .map(row -> new Due(new TenantId((String) row[0]), (String) row[1], (String) row[2]))
        .toList();
  }

  private void remind(Due due) {
    PlanView plan = plans.view(plans.get(due.tenant(), due.planId()));
    // An erasure takes this lock too, so it cannot miss the mail.
    if (customers.lockIfKnown(due.tenant(), plan.customerId()).isPresent()) {
      plan.schedule().stream()
          .filter(installment -> installment.id().equals(due.installmentId()))
          .filter(installment -> installment.status() == Installment.Status.SCHEDULED)
          .forEach(installment -> buyers.remind(due.tenant(), plan, installment));
    }
  }
}
