package io.tillhouse.payments.platform.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetryAfterTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      120                           | PT2M
      Thu, 01 Jan 1970 00:10:00 GMT | PT10M
      99999999999999999999999       | PT6H
      Fri, 01 Jan 2100 00:00:00 GMT | PT6H
      Wed, 31 Dec 1969 00:00:00 GMT | PT0S
      -5                            | PT0S
      soon                          | PT0S
      """)
  void secondsOrADateWithinTheCap(String header, Duration wait) {
    assertThat(RetryAfter.parse(header, Instant.EPOCH)).isEqualTo(wait);
  }
}
