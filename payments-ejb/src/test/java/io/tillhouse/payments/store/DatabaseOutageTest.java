package io.tillhouse.payments.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatabaseOutageTest {
  @ParameterizedTest
  @CsvSource({
    "08006, true, false",
    "53100, true, false",
    "58030, true, false",
    "25006, true, false",
    "25P03, true, false",
    "55P03, true, true",
    "57014, true, true",
    "23505, false, false",
    "25P02, false, false",
    "42601, false, false"
  })
  void theSqlStateDecides(String state, boolean outage, boolean lock) {
    var failure = new IllegalStateException(new SQLException("It failed", state));

    assertThat(DatabaseOutage.explains(failure)).isEqualTo(outage);
    assertThat(DatabaseOutage.isLock(failure)).isEqualTo(lock);
  }

  @Test
  void exceptionsThatNameEachOtherAreReadOnce() {
    var inner = new IllegalStateException("inner");
    var outer = new IllegalStateException("outer", inner);
    inner.initCause(outer);
    inner.addSuppressed(outer);
    assertThat(Causes.chainOf(outer)).containsExactly(outer, inner);
    assertThat(DatabaseOutage.explains(outer)).isFalse();

    inner.addSuppressed(new SQLException("No space left on device", "53100"));
    assertThat(DatabaseOutage.explains(outer)).isTrue();
  }
}
