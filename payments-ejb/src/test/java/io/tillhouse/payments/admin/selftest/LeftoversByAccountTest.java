package io.tillhouse.payments.admin.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.provider.selftest.Leftover;
import io.tillhouse.payments.provider.selftest.TestKeys;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class LeftoversByAccountTest {
  @Test
  void theNextSelfTestTakesOverOnlyWhatIsLessThanADayOld() {
    Leftover link = new Leftover(Leftover.Kind.LINK, TestKeys.next() + "-2", "{}", "L1");
    LeftoversByAccount left = LeftoversByAccount.NONE.changed("acct", none -> List.of(link));
    Instant now = Instant.now();

    assertThat(left.stillWorthTrying(now.plus(Duration.ofHours(23))).on("acct"))
        .containsExactly(link);
    assertThat(left.stillWorthTrying(now.plus(Duration.ofHours(25))))
        .isEqualTo(LeftoversByAccount.NONE);
  }
}
