package io.tillhouse.payments.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TokenTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "4111111111111111",
        "4111 1111 1111 1111",
        "3782-822463-10005",
        "cnon:4111111111111111",
        "4111111111111111:123",
        "4111111111111111|12/30|123",
        ""
      })
  void aCardNumberIsNoToken(String text) {
    assertThat(new Token.Check().isValid(text, null)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cnon:card-nonce-ok", "cnon:CBASE4111111111111111x", "bnon:1234"})
  void aTokenMayHaveDigits(String text) {
    assertThat(new Token.Check().isValid(text, null)).isTrue();
  }
}
