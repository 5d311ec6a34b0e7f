package io.tillhouse.payments.checkout;

import static io.tillhouse.payments.Fixtures.ACCOUNT;
import static io.tillhouse.payments.Fixtures.NOW;
import static io.tillhouse.payments.Fixtures.terms;
import static io.tillhouse.payments.Fixtures.usd;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.effects.SampleEffects;
import io.tillhouse.payments.fulfilment.RecordedFulfilments;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.SamplePayments;
import io.tillhouse.payments.platform.attention.Reason;
import io.tillhouse.payments.platform.attention.RecordedAttention;
import io.tillhouse.payments.platform.event.RecordedEvents;
import io.tillhouse.payments.platform.installation.MovableClock;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantId;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Which payment pays a checkout of $49. */
class CheckoutPaymentsTest {
  private final Checkout checkout =
      new Checkout(ACCOUNT, "square", terms(4900), "Tides", NOW, Duration.ofHours(24));
  private final RecordedFulfilments goods = new RecordedFulfilments();
  private final RecordedAttention attention = new RecordedAttention();
  private final RecordedEvents events = new RecordedEvents();
  private final CheckoutPaymentHandler payments = new CheckoutPaymentHandler();

  @BeforeEach
  void wire() {
    payments.checkouts =
        new Checkouts() {
          @Override
          public Checkout lock(TenantId tenant, String id) {
            return checkout;
          }
        };
    payments.listener = SampleEffects.checkouts(goods, events);
    payments.attention = attention;

    payments.clock = new MovableClock();
  }

  @Test
  void itsPriceGrantsTheGoods() {
    Payment payment = pay(usd(4900));

    assertThat(checkout.status()).isEqualTo(CheckoutStatus.PAID);
    assertThat(checkout.view().paymentId()).isEqualTo(payment.id());
    assertThat(goods.areOwned()).isTrue();
    assertThat(events.names()).containsExactly("checkout.paid");
    assertThat(attention.openReasons()).isEmpty();
  }

  @Test
  void moreThanItsPriceGrantsTheGoodsAndNeedsAttention() {
    pay(usd(4901));

    assertThat(goods.areOwned()).isTrue();
    assertThat(attention.openReasons()).containsExactly(Reason.AMOUNT_MISMATCH);
  }

  @ParameterizedTest
  @CsvSource({"4899, USD", "4900, CAD"})
  void tooLittleOrAnotherCurrencyCancelsItAndGrantsNothing(long amount, String currency) {
    pay(new Money(amount, currency));
    checkout.markClosed();

    assertThat(checkout.status()).isEqualTo(CheckoutStatus.CANCELED);
    assertThat(goods.grants()).isZero();
    assertThat(attention.openReasons()).containsExactly(Reason.AMOUNT_MISMATCH);
  }

  @Test
  void payingTwiceGrantsOnceAndNeedsAttention() {
    pay(usd(4900));

    Payment second = pay(usd(4900));

    assertThat(goods.grants()).isEqualTo(1);
    assertThat(second.handover().isFulfilled()).isFalse();
    assertThat(attention.openReasons()).containsExactly(Reason.DUPLICATE_PAYMENT);
  }

  @ParameterizedTest
  @EnumSource(names = {"EXPIRED", "CANCELED"})
  void aBuyerWhoPaidAMomentBeforeItClosedGetsTheGoods(CheckoutStatus ending) {
    checkout.startClosing(ending, NOW);

    pay(usd(4900));

    assertThat(checkout.status()).isEqualTo(CheckoutStatus.PAID);
    assertThat(goods.areOwned()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(names = {"EXPIRED", "CANCELED"})
  void moneyAfterItClosedGrantsNothingAndNeedsAttention(CheckoutStatus ending) {
    checkout.startClosing(ending, NOW);
    checkout.markClosed();

    pay(usd(4900));

    assertThat(checkout.status()).isEqualTo(ending);
    assertThat(goods.grants()).isZero();
    assertThat(attention.openReasons()).containsExactly(Reason.LATE_PAYMENT);
  }

  private Payment pay(Money amount) {
    PaymentFact fact = PaymentFact.bare(Ids.next("sq"), PaymentFact.State.COMPLETED, amount, null);
    Payment payment = checkout.newPayment(fact, NOW);
    SamplePayments.report(payment, fact);
    payments.applyCompleted(payment);
    return payment;
  }
}
