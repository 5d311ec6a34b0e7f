package io.tillhouse.payments.inbound.fact;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.RefundFact;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.selftest.TestKeys;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Objects;

/** Tells other modules about a tenant's completed sales and refunds, those at the till too. */
@ApplicationScoped
public class OrderPaidPublisher {
  @Inject Event<OrderPaid> orderPaid;
  @Inject Event<PaymentRefunded> paymentRefunded;
  @Inject Payments payments;
  @Inject BusinessClock clock;

  void publishIfCompleted(ProviderAccount account, RefundFact fact) {
    if (fact.state() == RefundFact.State.COMPLETED) {
      paymentRefunded.fire(new PaymentRefunded(account, fact.paymentId(), fact.id()));
    }
  }

  /** A self-test's payment is no sale. */
  public void publishIfPaid(ProviderAccount account, PaymentFact fact) {
    String orderId = fact.orderId();
    if (fact.state() == PaymentFact.State.COMPLETED
        && orderId != null
        && !TestKeys.isOne(fact.reference())
        && isTheirs(account, fact)) {
      Instant reported = fact.soldAt() == null ? fact.createdAt() : fact.soldAt();
      orderPaid.fire(
          new OrderPaid(account, orderId, requireNonNullElse(reported, clock.realNow())));
    }
  }

  /**
   * At a location or merchant that the tenant no longer uses, only payments that are recorded here
   * count as the tenant's.
   */
  private boolean isTheirs(ProviderAccount account, PaymentFact fact) {
    return (account.isCurrent() && Objects.equals(account.locationId(), fact.locationId()))
        || payments.byProviderId(account, fact.id()).isPresent();
  }
}
