package io.tillhouse.payments.billing.deposit;

import static io.tillhouse.payments.Fixtures.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.dispute.SampleDisputes;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.SamplePayments;
import io.tillhouse.payments.provider.DisputeFact;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProceedsCalculatorTest {
  @ParameterizedTest(name = "{0} refunded and {2} in a dispute that is {1} leave {3}")
  @CsvSource({
    "0, OPEN, 2500, 2600",
    "0, WON, 2500, 2600",
    "0, LOST, 2500, 100",
    "900, WON, 2500, 1700",
    "900, LOST, 1000, 700",
    "900, LOST, 2500, 0"
  })
  void theSellerKeepsThePaymentAndItsTipLessRefundsAndLostDisputes(
      long refunded, DisputeFact.State state, long disputed, long kept) {
    Payment payment = SamplePayments.completed(2500, 100);
    payment.addRefunded(refunded, NOW);
    ProceedsCalculator calculator = new ProceedsCalculator();
    calculator.disputes = SampleDisputes.ofOnePayment(SampleDisputes.of(payment, state, disputed));

    assertThat(calculator.keptOf(payment)).isEqualTo(kept);
  }
}
