package io.tillhouse.payments.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreconditionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                      |            | a | true
                      |            |   | true
          "a"         |            | a | true
          a           |            | a | true
          "b", "a"    |            | a | true
          W/"a","a"   |            | a | true
          *           |            | a | true
          "b"         |            | a | false
          W/"a"       |            | a | false
          "b,a"       |            | a | false
          "*"         |            | a | false
          ''          |            | a | false
          *           |            |   | false
                      | *          |   | true
                      | "b"        | a | true
                      | *          | a | false
                      | W/"a"      | a | false
          """)
  void itFollowsHttp(
      @Nullable String ifMatch,
      @Nullable String ifNoneMatch,
      @Nullable String etag,
      boolean holds) {
    assertThat(holds(new Precondition(ifMatch, ifNoneMatch), etag)).isEqualTo(holds);
  }

  private static boolean holds(Precondition expected, @Nullable String etag) {
    try {
      expected.check(etag);
      return true;
    } catch (Refusal refusal) {
      assertThat(refusal.is(Errors.VERSION_CONFLICT)).isTrue();
      return false;
    }
  }
}
