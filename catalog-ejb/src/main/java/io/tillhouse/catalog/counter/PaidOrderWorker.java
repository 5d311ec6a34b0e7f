package io.tillhouse.catalog.counter;

import io.tillhouse.payments.inbound.fact.OrderPaid;
import io.tillhouse.payments.inbound.fact.OrderPaidPublisher;
import io.tillhouse.payments.inbound.fact.PaymentRefunded;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.provider.LineItem;
import io.tillhouse.payments.provider.OrderReturns;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.account.ProviderClient;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Reads paid orders from the provider and adds them to the counters. Each order is a row with its
 * own back-off, so an order that cannot be read delays no payment and no other order.
 */
@ApplicationScoped
class PaidOrderWorker extends Worker {
  private static final Logger LOG = System.getLogger(PaidOrderWorker.class.getName());

  /**
   * An order can appear at the provider later than its payment's webhook, but not this much later.
   */
  private static final Duration LONGEST_LAG = Duration.ofHours(1);

  @Inject PaidOrders orders;
  @Inject Counters counters;
  @Inject CounterUpdater updater;
  @Inject OrderPaidPublisher publisher;
  @Inject ProviderClient providerClient;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  PaidOrderWorker() {
    super(PaidOrder.class, "paid_order");
  }

  void onPaid(@Observes OrderPaid report) {
    if (counters.anyCounting(report.account().tenant(), report.paidAt())
        && transactions.call(() -> updater.storeIfNew(report))) {
      wake(report.account().tenant());
    }
  }

  /** A refund names only its payment, and can be reported before that payment is. */
  void onRefunded(@Observes PaymentRefunded report) {
    TenantId tenant = report.account().tenant();
    if (!counters.anyOpen(tenant)) {
      return;
    }
    PaymentFact payment =
        providerClient
            .call(report.account(), gateway -> gateway.fetchPayment(report.providerPaymentId()))
            .orElse(null);
    String orderId = payment == null ? null : payment.orderId();
    if (payment != null && orderId != null) {
      publisher.publishIfPaid(report.account(), payment);
      if (transactions.call(() -> updater.noteRefund(report, orderId))) {
        wake(tenant);
      }
    }
  }

  @Override
  protected void work(TenantId tenant, String id) {
    PaidOrder order = orders.get(tenant, id);
    if (order.awaitsCount()) {
      List<LineItem> lines = counters.anyCounting(tenant, order.paidAt()) ? read(order) : List.of();
      order = transactions.call(() -> updater.count(tenant, id, lines));
    }
    if (order.hasPendingWork()) {
      subtractRefunds(order);
    }
  }

  private void subtractRefunds(PaidOrder order) {
    List<String> refundIds = order.refundIds();
    OrderReturns returns =
        counters.anySubtracting(order)
            ? providerClient.call(
                order, gateway -> gateway.returnsOfOrder(order.providerOrderId(), refundIds))
            : OrderReturns.NONE;
    transactions.run(() -> updater.subtract(order.tenant(), order.id(), refundIds, returns));
  }

  private List<LineItem> read(PaidOrder order) {
    String orderId = order.providerOrderId();
    Optional<List<LineItem>> lines =
        providerClient.call(order, gateway -> gateway.lineItemsOfOrder(orderId));
    if (lines.isPresent()) {
      return lines.get();
    }
    if (clock.now().isBefore(order.createdAt().plus(LONGEST_LAG))) {
      throw new Postponed("The provider does not show order " + orderId + " yet");
    }
    LOG.log(Level.WARNING, "The provider has no order {0}, so it is not counted", orderId);
    return List.of();
  }
}
