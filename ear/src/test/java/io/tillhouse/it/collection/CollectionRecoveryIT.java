package io.tillhouse.it.collection;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.CHECK_CHARGE;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.CREATE_CHARGE;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.SUBMIT_OTP;
import static io.tillhouse.sandbox.testing.Amount.ngn;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.harness.RunsAlone;
import io.tillhouse.sandbox.api.Fault;
import io.tillhouse.sandbox.paystack.business.PaystackSwitch;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Collections whose webhooks or replies never come. */
class CollectionRecoveryIT extends CollectionStory {
  /**
   * Paystack's lists are made to lag, so that only polling, and not reconciliation, can find the
   * outcomes.
   */
  @ParameterizedTest(name = "Paystack read the other way: {0}")
  @ValueSource(booleans = {false, true})
  @RunsAlone
  void pollingFindsEveryEndThatNoWebhookTellsOf(boolean otherReading) {
    if (otherReading) {
      paystack.flipAllSwitches();
    }
    paystack.lagListsBy(Duration.ofHours(1)).loseWebhooks();
    Answer paid = collect(BY_BANK).expect(201);
    Answer declined = collect(BY_MPESA).expect(201);
    Answer lapsed = collect(BY_MPESA).expect(201);
    Answer bounced = collect(BY_EFT).expect(201);

    paystack.pay(reference(paid));
    paystack.decline(reference(declined));
    paystack.expire(reference(lapsed));
    paystack.delay(reference(bounced));
    pollUntil(bounced, "processing");
    awaitStatus(paid, "completed");
    assertThat(awaitStatus(declined, "failed").text("failure/code")).isEqualTo("not_completed");
    paystack.decline(reference(bounced));
    app.advanceClock("PT3M");

    pollUntil(bounced, "failed");
    awaitStatus(lapsed, "expired");
    assertThat(eventsOf(declined)).containsExactly("created", "failed");
    assertThat(eventsOf(lapsed)).containsExactly("created", "expired");
    assertThat(eventsOf(bounced)).containsExactly("created", "processing", "failed");
    assertThat(app.owns("u1", "lagoon")).isTrue();
    assertAllIsWell();
  }

  @Test
  @RunsAlone
  void itDoesNotExpireWhilePaystackCannotSayWhetherItWasPaid() {
    paystack.lagListsBy(Duration.ofHours(1)).loseWebhooks();
    Answer collection = collect(BY_BANK).expect(201);
    paystack.failUntilCleared(CHECK_CHARGE, Fault.Kind.BAD_GATEWAY);
    paystack.pay(reference(collection));

    app.advanceClock("PT31M");
    eventually(() -> assertThat(paystack.calls(CHECK_CHARGE)).isNotEmpty());
    app.advanceClock("PT25H");
    assertThat(app.awaitAttention("stuck").text("object_id")).isEqualTo(collection.id());
    assertThat(current(collection).text("status")).isEqualTo("pending");
    paystack.clearFaults();

    pollUntil(collection, "completed");
    assertThat(app.owns("u1", "lagoon")).isTrue();
    assertThat(audit()).isEmpty();
  }

  @Test
  @RunsAlone
  void oneThatTheBankLetsGoWithoutAWordExpiresAndFreesTheCourse() {
    paystack.turnOn(PaystackSwitch.LAPSED_CHARGE_IS_ABANDONED);
    Answer collection = collect(BY_BANK).expect(201);
    paystack.delay(reference(collection));
    pollUntil(collection, "processing");

    paystack.expire(reference(collection));
    app.advanceClock("PT31M");

    awaitStatus(collection, "expired");
    assertThat(eventsOf(collection)).containsExactly("created", "processing", "expired");
    collect(BY_BANK).expect(201);
    assertAllIsWell();
  }

  @Test
  void lateWordOfAWrongAmountDoesNotFailTheRightOneThatFollowed() {
    Answer collection = collect(BY_BANK).expect(201);
    paystack.holdWebhooks();
    paystack.pay(reference(collection), PRICE - 1);
    paystack.delay(reference(collection));

    paystack.releaseWebhooks();
    awaitPaystack();
    assertThat(current(collection).text("status")).isEqualTo("processing");
    paystack.pay(reference(collection));

    app.awaitOwns("u1", "lagoon");
    assertAllIsWell();
  }

  @Test
  @RunsAlone
  void aLostReplyOrALostRequestOpensOneAccount() {
    paystack.dropNextReplyTo(CREATE_CHARGE);
    Answer replyLost = collect(app.underKey("first"), "u1", BY_BANK).expect(202);
    assertThat(replyLost.text("instructions")).isNull();
    awaitInstructions(replyLost);
    paystack.badGatewayOnNext(CREATE_CHARGE);
    Answer requestLost = collect(app.underNewKey(), "u2", BY_BANK).expect(202);
    awaitInstructions(requestLost);

    Answer repeat = collect(app.underKey("first"), "u1", BY_BANK).expect(201);
    assertThat(repeat.text("instructions/reference")).isEqualTo(reference(replyLost));
    assertThat(repeat.text("expires_at")).isEqualTo(replyLost.text("expires_at"));
    assertThat(paystack.payments()).hasSize(2);
    for (Answer collection : List.of(replyLost, requestLost)) {
      paystack.pay(reference(collection));
      awaitStatus(collection, "completed");
      assertThat(eventsOf(collection)).containsExactly("created", "processing", "completed");
    }
    assertThat(paystack.capturedAmounts()).containsExactly(ngn(PRICE), ngn(PRICE));
    assertAllIsWell();
  }

  @Test
  @RunsAlone
  void instructionsThatAreLostForGoodFailATransferButNotAPhoneThatHasRung() {
    paystack.turnOn(PaystackSwitch.POLL_OMITS_INSTRUCTIONS);
    paystack.dropNextReplyTo(CREATE_CHARGE);
    paystack.dropNextReplyTo(CREATE_CHARGE);
    Answer bank = collect(BY_BANK).expect(202);
    Answer momo = collect(BY_MPESA).expect(202);

    assertThat(pollUntil(bank, "failed").text("failure/code")).isEqualTo("provider_unavailable");
    assertThat(awaitInstructions(momo).text("instructions/kind")).isEqualTo("momo_prompt");
    paystack.pay(reference(momo));

    awaitStatus(momo, "completed");
    assertThat(paystack.calls(CREATE_CHARGE)).hasSize(2);
    collect(BY_BANK).expect(201);
    assertAllIsWell();
  }

  @Test
  @RunsAlone
  void aLostReplyToTheCodeIsSettledByThePoll() {
    paystack.lagListsBy(Duration.ofHours(1)).loseWebhooks();
    Answer collection = collect(IN_GHANA + ",'network':'vod'").expect(201);
    paystack.dropNextReplyTo(SUBMIT_OTP);

    submitOtp(collection, "123456").expectProblem(502, "provider_unavailable");

    pollUntil(collection, "completed");
    assertThat(paystack.capturedAmounts()).hasSize(1);
    assertAllIsWell();
  }

  private Answer awaitInstructions(Answer collection) {
    app.advanceClock("PT20S");
    eventually(() -> assertThat(current(collection).text("instructions")).isNotNull());
    return current(collection);
  }
}
