package io.tillhouse.payments.billing.collection;

import static io.tillhouse.payments.Fixtures.terms;

import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.provider.Corridor;
import io.tillhouse.payments.provider.Rail;
import java.time.Duration;
import java.util.List;

/** Builds collections with the times to pay that the manual gives. */
final class SampleCollections {
  private SampleCollections() {}

  static PaymentCollection byBank(Payment payment) {
    return of(payment, Rail.BANK, Duration.ofMinutes(30));
  }

  static PaymentCollection byPhone(Payment payment) {
    return of(payment, Rail.MOMO, Duration.ofMinutes(3));
  }

  private static PaymentCollection of(Payment payment, Rail rail, Duration timeToPay) {
    return new PaymentCollection(
        payment,
        terms(payment.price().amount()),
        new Corridor("US", "USD", rail, List.of(), null, timeToPay),
        CollectionCommand.Origin.API,
        false);
  }
}
