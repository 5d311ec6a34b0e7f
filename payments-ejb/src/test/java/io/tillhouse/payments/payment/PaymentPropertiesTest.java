package io.tillhouse.payments.payment;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.CardSummary;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.TenantId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * A payment ends in the same state whatever order a provider's reports come in, and however often
 * they are repeated.
 */
class PaymentPropertiesTest {
  private static final Money PRICE = new Money(4900, "USD");
  private static final Instant NOW = Instant.EPOCH;

  private static final PaymentFact HELD = fact(PaymentFact.State.HELD);
  private static final PaymentFact PROCESSING = fact(PaymentFact.State.PROCESSING);
  private static final PaymentFact COMPLETED = fact(PaymentFact.State.COMPLETED);

  private static final PaymentFact UNPAID = fact(PaymentFact.State.UNPAID);

  /** What can really happen at the provider, in order. */
  private static final List<List<PaymentFact>> HISTORIES =
      List.of(
          List.of(HELD),
          List.of(
              HELD,
              COMPLETED,
              fact(PaymentFact.State.COMPLETED, 172L),
              fact(PaymentFact.State.COMPLETED, 172L, -30L)),
          List.of(HELD, fact(PaymentFact.State.CANCELED)),
          List.of(PROCESSING, COMPLETED, fact(PaymentFact.State.COMPLETED, 49L)),
          List.of(PROCESSING, fact(PaymentFact.State.FAILED)),
          List.of(fact(PaymentFact.State.FAILED)),
          List.of(UNPAID),
          List.of(PROCESSING, UNPAID));

  /**
   * Histories in which money arrives after a failure. Whether the money counts as late depends on
   * which report Tillhouse receives first.
   */
  private static final List<List<PaymentFact>> LATE_MONEY =
      List.of(
          List.of(UNPAID, COMPLETED),
          List.of(PROCESSING, UNPAID, COMPLETED, fact(PaymentFact.State.COMPLETED, 49L)));

  /**
   * A history, and those of its reports that reach Tillhouse. Only the last report is certain to
   * arrive, through reconciliation.
   */
  record ReportSequence(List<PaymentFact> history, List<PaymentFact> heard) {}

  @Provide
  Arbitrary<ReportSequence> tellings() {
    return tellingsOf(HISTORIES);
  }

  @Provide
  Arbitrary<ReportSequence> lateMoney() {
    return tellingsOf(LATE_MONEY);
  }

  @Provide
  Arbitrary<ReportSequence> anyTelling() {
    return Arbitraries.oneOf(tellings(), lateMoney());
  }

  private static Arbitrary<ReportSequence> tellingsOf(List<List<PaymentFact>> histories) {
    return Arbitraries.of(histories)
        .flatMap(
            history ->
                Arbitraries.of(history)
                    .list()
                    .ofMaxSize(12)
                    .flatMap(
                        some ->
                            Arbitraries.shuffle(
                                    Stream.concat(
                                            some.stream(),
                                            Stream.of(history.get(history.size() - 1)))
                                        .toList())
                                .map(heard -> new ReportSequence(history, heard))));
  }

  @Property(seed = "20261221")
  void anyOrderRepetitionOrLossEndsInTheSameState(
      @ForAll("tellings") ReportSequence sequence, @ForAll Intent intent) {
    assertThat(stateAfter(intent, sequence.heard()))
        .isEqualTo(stateAfter(intent, sequence.history()));
  }

  @Property(seed = "20261221")
  void moneyAfterAFailureIsAlwaysRecordedAndCompletesOnlyIfHeardOfFirst(
      @ForAll("lateMoney") ReportSequence sequence) {
    Payment payment = payment(Intent.COLLECTION);
    Payment inOrder = payment(Intent.COLLECTION);
    sequence.heard().forEach(fact -> payment.apply(fact, NOW));
    sequence.history().forEach(fact -> inOrder.apply(fact, NOW));

    PaymentFact firstEnd =
        sequence.heard().stream()
            .filter(fact -> !fact.equals(PROCESSING))
            .findFirst()
            .orElseThrow();
    assertThat(payment.status())
        .isEqualTo(firstEnd.equals(UNPAID) ? PaymentStatus.FAILED : PaymentStatus.COMPLETED);
    assertThat(payment.captured()).isEqualTo(PRICE);
    assertThat(payment.reported()).isEqualTo(inOrder.reported());
    assertThat(sequence.heard()).noneMatch(payment.reported()::contradicts);
    assertThat(payment.dueAt()).isNull();
  }

  @Property(seed = "20261221")
  void aFinalStatusNeverChangesAndARepeatChangesNothing(
      @ForAll("anyTelling") ReportSequence sequence, @ForAll Intent intent) {
    Payment payment = payment(intent);
    for (PaymentFact fact : sequence.heard()) {
      PaymentStatus before = payment.status();
      payment.apply(fact, NOW);
      PaymentView once = payment.view();
      payment.apply(fact, NOW.plusSeconds(1));

      assertThat(payment.view()).isEqualTo(once);
      assertThat(!before.isFinal() || payment.status() == before).isTrue();
    }
  }

  /** Tillhouse's own status changes may come at any point among the provider's reports. */
  @Property(seed = "20261221")
  void whateverWeDecideMeanwhileNoMoneyGoesUnrecordedAndNoHoldUnattended(
      @ForAll("anyTelling") ReportSequence sequence, @ForAll Random random) {
    Payment payment = payment(Intent.PAID_ACTION);
    for (PaymentFact fact : sequence.heard()) {
      switch (payment.status() + " " + random.nextInt(3)) {
        case "PENDING 0" -> payment.markFailed(Failure.NO_ANSWER, NOW);
        case "APPROVED 0" -> payment.markConfirmed(PRICE.amount(), NOW);
        case "APPROVED 1" -> payment.markCanceling(Failure.WORK_FAILED, NOW);
        default -> {}
      }
      payment.apply(fact, NOW);
    }

    PaymentFact.State truth = sequence.history().get(sequence.history().size() - 1).state();
    assertThat(payment.captured().amount())
        .isEqualTo(truth == PaymentFact.State.COMPLETED ? PRICE.amount() : 0);
    assertThat(payment.hasPendingWork()).isEqualTo(truth == PaymentFact.State.HELD);
    assertThat(payment.status() != PaymentStatus.COMPLETED || truth == PaymentFact.State.COMPLETED)
        .isTrue();
  }

  private static List<Object> stateAfter(Intent intent, List<PaymentFact> facts) {
    Payment payment = payment(intent);
    facts.forEach(fact -> payment.apply(fact, NOW));
    return Arrays.asList(
        payment.status(),
        payment.reported(),
        payment.view().failure(),
        payment.dueAt(),
        payment.hasPendingWork());
  }

  private static Payment payment(Intent intent) {
    record Account(TenantId tenant, String accountId) implements AccountScoped {}
    return new Payment(
        new Account(new TenantId("t"), "a"),
        "square",
        new SaleTerms(PRICE, null, null, Labels.NONE),
        intent,
        PaymentOrigin.DIRECT,
        NOW);
  }

  private static PaymentFact fact(PaymentFact.State state, Long... fees) {
    String receipt = state == PaymentFact.State.COMPLETED ? "https://example.com/receipt" : null;
    return new PaymentFact(
        "p",
        state,
        PRICE,
        0,
        List.of(fees),
        null,
        null,
        null,
        new CardSummary("visa", "1111"),
        receipt,
        NOW.plusSeconds(60),
        true,
        null,
        NOW);
  }
}
