package io.tillhouse.payments.billing.plan;

import io.tillhouse.payments.payment.Payment;
import java.util.List;
import java.util.stream.Stream;

/** Works out which instalments a payment pays. The order that payments come in does not matter. */
final class InstallmentMatcher {
  private InstallmentMatcher() {}

  /**
   * Those that it was made for. If they are paid by now, it will do for the next or for all. Empty
   * if its amount fits none of these.
   */
  static List<Installment> paidBy(Payment payment, List<Installment> outstanding) {
    long amount = payment.price().amount();
    List<Installment> intended =
        PlanKey.parse(payment.origin().planKey())
            .map(
                key ->
                    key.isPayOff()
                        ? lastOf(outstanding, amount)
                        : outstanding.stream().filter(key::isFor).toList())
            .orElse(List.of());
    return Stream.of(intended, outstanding, outstanding.stream().limit(1).toList())
        .filter(some -> sum(some) == amount)
        .findFirst()
        .orElse(List.of());
  }

  /** A pay-off was for the end of the schedule, from wherever that then stood. */
  private static List<Installment> lastOf(List<Installment> outstanding, long amount) {
    List<Installment> rest = outstanding;
    while (sum(rest) > amount) {
      rest = rest.subList(1, rest.size());
    }
    return rest;
  }

  private static long sum(List<Installment> installments) {
    return installments.stream().mapToLong(installment -> installment.view().amount()).sum();
  }
}
