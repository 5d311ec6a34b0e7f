package io.tillhouse.payments.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrlsTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      https://bücher.example/danke, https://xn--bcher-kva.example/danke
      https://例え.テスト/ありがとう, https://xn--r8jz45g.xn--zckzah/%E3%81%82%E3%82%8A%E3%81%8C%E3%81%A8%E3%81%86
      https://my_shop.example/thanks, https://my_shop.example/thanks
      https://shop.example/thanks?ids=1|2, https://shop.example/thanks?ids=1%7C2
      https://shop.example/a b?c={d}, https://shop.example/a%20b?c=%7Bd%7D
      https://shop.example/100%, https://shop.example/100%25
      HTTPS://Shop.example:443, HTTPS://Shop.example:443
      http://[2001:db8::1]:8080/x, http://[2001:db8::1]:8080/x
      """)
  void whatABrowserTakesIsTakenAndHasAStrictForm(String typed, String strict) {
    assertThat(Urls.parse(typed)).isPresent();
    assertThat(Urls.strict(typed)).isEqualTo(strict);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "/thanks",
        "shop.example",
        "https:shop.example",
        "https://",
        "ftp://shop.example",
        "javascript:alert(1)",
        "https://user@shop.example",
        "https://:secret@shop.example",
        "https://shop.example:0",
        "https://shop.example:65536",
        "https://sh op.example",
        "https://shop.example/\r\nSet-Cookie: a"
      })
  void anythingElseIsRefused(String typed) {
    assertThat(Urls.parse(typed)).isEmpty();
  }
}
