package io.tillhouse.catalog.shopper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tillhouse.payments.problem.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmailAddressesTest {
  @Test
  void fullWidthLettersAndSpacesAroundAreTaken() {
    assertThat(EmailAddresses.read("\u3000ａｄａ＠ｅｘａｍｐｌｅ．ｊｐ ")).isEqualTo("ada@example.jp");
    assertThat(EmailAddresses.read("o'hara+tides@mail.example.com"))
        .isEqualTo("o'hara+tides@mail.example.com");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "ada",
        "ada@example",
        "a..b@example.com",
        "a@example.com, b@example.com",
        "a@example.com\r\nBcc: b@example.com",
        "Ada <a@example.com>",
        "ad\u0131@example.com",
        "a@-example.com"
      })
  void anythingButOnePlainAddressIsRefusedAtItsField(String typed) {
    assertThatThrownBy(() -> EmailAddresses.read(typed))
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.problem().field()).isEqualTo("email"));
  }
}
