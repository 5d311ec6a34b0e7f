package io.tillhouse.payments.checkout;

import static io.tillhouse.payments.Fixtures.ACCOUNT;
import static io.tillhouse.payments.Fixtures.NOW;
import static io.tillhouse.payments.Fixtures.assertRefused;
import static io.tillhouse.payments.Fixtures.at;
import static io.tillhouse.payments.Fixtures.day;
import static io.tillhouse.payments.Fixtures.terms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.tillhouse.payments.order.Order;
import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.Gateway;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckoutTest {
  private static final Gateway.Link LINK =
      new Gateway.Link("link_1", "order_1", "https://pay.example.com/1");

  private final Checkout checkout =
      new Checkout(
          ACCOUNT.tenant(),
          ACCOUNT.accountId(),
          "square",
          terms(4900),
          "Tides",
          NOW,
          Duration.ofHours(24));

  @Test
  void itIsOnOfferUntilTheMomentThatItExpires() {
    assertThat(checkout.canBeReused(at("2026-02-01T08:59:59Z"))).isTrue();
    assertThat(checkout.canBeReused(at("2026-02-01T09:00:00Z"))).isFalse();
  }

  @Test
  void aLinkIsOwedAtFirstAndThenNothingUntilItExpires() {
    assertThat(checkout.hasPendingWork()).isTrue();

    checkout.attach(LINK);

    assertThat(checkout.hasPendingWork()).isFalse();
    assertThat(checkout.dueAt()).isEqualTo(day(1));
  }

  @Test
  void aSecondLinkDoesNotReplaceTheFirst() {
    checkout.attach(LINK);

    checkout.attach(new Gateway.Link("link_2", "order_2", "https://pay.example.com/2"));

    assertThat(checkout.link()).contains(LINK);
  }

  @Test
  void whileItClosesItStaysOpenButIsOfferedToNobody() {
    checkout.startClosing(CheckoutStatus.CANCELED, NOW);
    checkout.attach(LINK);

    assertThat(checkout.status()).isEqualTo(CheckoutStatus.OPEN);
    assertThat(checkout.canBeReused(NOW)).isFalse();
    assertThat(checkout.view().url()).isNull();
  }

  @ParameterizedTest
  @CsvSource({"CANCELED, EXPIRED", "EXPIRED, CANCELED"})
  void theFirstReasonToCloseItIsTheOneThatStands(CheckoutStatus first, CheckoutStatus second) {
    checkout.startClosing(first, NOW);
    checkout.startClosing(second, NOW);

    checkout.markClosed();

    assertThat(checkout.status()).isEqualTo(first);
    assertThat(checkout.dueAt()).isNull();
  }

  @Test
  void aRefusedLinkCancelsIt() {
    checkout.markRefused(Failure.of(Errors.PROVIDER_REJECTED, "INVALID_VALUE"), NOW);
    checkout.markClosed();

    assertThat(checkout.status()).isEqualTo(CheckoutStatus.CANCELED);
  }

  @Test
  void aRefusalThatComesAfterItsLinkChangesNothing() {
    checkout.attach(LINK);

    checkout.markRefused(Failure.of(Errors.PROVIDER_REJECTED, "INVALID_VALUE"), NOW);

    assertThat(checkout.canBeReused(NOW)).isTrue();
  }

  @Test
  void itEndsOnlyOnce() {
    checkout.startClosing(CheckoutStatus.EXPIRED, day(1));
    checkout.markPaid("pay_1");

    assertThatIllegalStateException().isThrownBy(checkout::markClosed);
    assertThat(checkout.status()).isEqualTo(CheckoutStatus.PAID);
  }

  @Test
  void anExternalSaleNamesItsPaymentOnce() {
    checkout.markExternal();
    checkout.namePayment("axra_1", NOW);
    checkout.namePayment("axra_1", NOW);

    assertRefused(Errors.INVALID_STATE, () -> checkout.namePayment("axra_2", NOW));
    assertThat(checkout.view().providerPaymentId()).isEqualTo("axra_1");
  }

  @Test
  void earlierReportsOfANamedPaymentAreStillReadAfterItHasExpired() {
    checkout.markExternal();
    checkout.namePayment("axra_1", NOW);
    checkout.startClosing(CheckoutStatus.EXPIRED, day(1));
    checkout.markClosed();
    assertThat(checkout.hasPendingWork()).isTrue();

    checkout.markCaughtUp();
    assertThat(checkout.dueAt()).isNull();
  }

  @Test
  void lateMoneyBuysTheGoodsOnlyIfTillhouseClosedItInTime() {
    Checkout expired =
        new Checkout(
            ACCOUNT.tenant(),
            ACCOUNT.accountId(),
            "square",
            terms(4900),
            "Tides",
            NOW,
            Duration.ofHours(24));

    expired.giveWay(day(1));
    checkout.giveWay(NOW);

    assertThat(expired.orderEnding()).isEqualTo(Order.Status.CANCELED);
    assertThat(checkout.orderEnding()).isEqualTo(Order.Status.CLOSED);
  }

  @Test
  void theSellersCancelCountsWhicheverComesFirst() {
    checkout.giveWay(NOW);
    checkout.cancel(NOW);
    checkout.giveWay(NOW);

    assertThat(checkout.orderEnding()).isEqualTo(Order.Status.CANCELED);
  }
}
