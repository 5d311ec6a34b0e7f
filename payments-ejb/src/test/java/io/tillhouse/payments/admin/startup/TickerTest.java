package io.tillhouse.payments.admin.startup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.BackgroundExecutor;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TickerTest {
  private final Logger log = Logger.getLogger(Ticker.class.getName());
  private final List<LogRecord> lines = new ArrayList<>();

  @BeforeEach
  void catchTheLog() {
    log.setFilter(
        line -> {
          lines.add(line);
          return false;
        });
  }

  @AfterEach
  void releaseTheLog() {
    log.setFilter(null);
  }

  @Test
  void aTickThatFailsIsLoggedWithItsCause() {
    var failure = new IllegalArgumentException("broken");
    var ticker = new Ticker();
    ticker.clock = new BusinessClock();
    ticker.background =
        new BackgroundExecutor() {
          @Override
          public boolean start(Runnable task) {
            throw failure;
          }
        };

    assertThatThrownBy(ticker::tick).isSameAs(failure);

    assertThat(lines)
        .extracting(LogRecord::getLevel, LogRecord::getThrown)
        .containsExactly(tuple(Level.SEVERE, failure));
  }
}
