package io.tillhouse.payments.admin.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.SamplePayments;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaymentSummaryTest {
  @ParameterizedTest
  @CsvSource({"0, COMPLETED", "1, PARTLY_REFUNDED", "4900, PARTLY_REFUNDED", "5000, REFUNDED"})
  void aPaymentIsRefundedOnlyOnceItsTipHasGoneBackToo(long refunded, String status) {
    Payment payment = SamplePayments.completed(4900, 100);
    SamplePayments.refund(payment, refunded);

    assertThat(new PaymentSummary(payment.view(), null).statusWithRefunds()).isEqualTo(status);
  }
}
