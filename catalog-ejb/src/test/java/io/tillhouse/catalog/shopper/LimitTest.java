package io.tillhouse.catalog.shopper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LimitTest {
  @Test
  void oneClientIsStoppedAtItsOwnCount() {
    assertThat(Limit.COUPON.allowsStranger(new Limit.Counts(10, 10, 10))).isTrue();
    assertThat(Limit.COUPON.allowsStranger(new Limit.Counts(11, 11, 11))).isFalse();
  }

  @Test
  void strangersWhoTypeAnAddressLeaveItsOwnerTwoCards() {
    assertThat(Limit.CARD.allowsStranger(new Limit.Counts(2, 40, 40))).isTrue();
    assertThat(Limit.CARD.allowsStranger(new Limit.Counts(3, 6, 6))).isFalse();
    assertThat(Limit.CARD.allowsStranger(new Limit.Counts(3, 5, 6))).isTrue();
  }

  @Test
  void manyClientsTightenAStoreBeforeTheyCloseItsCardForm() {
    assertThat(Limit.CARD.allowsStranger(new Limit.Counts(3, 1, 51))).isFalse();
    assertThat(Limit.CARD.allowsStranger(new Limit.Counts(2, 1, 200))).isTrue();
    assertThat(Limit.CARD.allowsStranger(new Limit.Counts(1, 1, 201))).isFalse();
  }

  @Test
  void noCrowdClosesTheProvidersPageOrTheSignIn() {
    for (Limit limit : List.of(Limit.CHECKOUT, Limit.RESERVATION, Limit.SIGN_IN)) {
      assertThat(limit.allowsStranger(new Limit.Counts(1, 1, 1_000_000))).as("%s", limit).isTrue();
    }
  }

  @Test
  void aMailboxGetsFiveUnusedLinksWhoeverAsks() {
    assertThat(Limit.SIGN_IN.allowsStranger(new Limit.Counts(1, 5, 5))).isTrue();
    assertThat(Limit.SIGN_IN.allowsStranger(new Limit.Counts(1, 6, 6))).isFalse();
  }

  @Test
  void aKnownBuyerIsJudgedByTheirOwnAttempts() {
    assertThat(Limit.CARD.allowsKnownBuyer(new Limit.Counts(11, 1, 1_000_000))).isTrue();
    assertThat(Limit.CARD.allowsKnownBuyer(new Limit.Counts(11, 11, 11))).isFalse();
  }

  @Test
  void anIpv6SubscriberIsOneClient() {
    assertThat(AttemptLimiter.networkOf("2001:db8:0:1::1"))
        .isEqualTo(AttemptLimiter.networkOf("2001:db8:0:ff::2"))
        .isNotEqualTo(AttemptLimiter.networkOf("2001:db8:0:100::1"));
    assertThat(AttemptLimiter.networkOf("192.0.2.1"))
        .isNotEqualTo(AttemptLimiter.networkOf("192.0.2.2"));
  }

  @Test
  void aTightStoreStillTakesALargeCart() {
    assertThat(Limit.RESERVATION.allowsStranger(new Limit.Counts(5, 5, 1000, 1))).isTrue();
  }
}
