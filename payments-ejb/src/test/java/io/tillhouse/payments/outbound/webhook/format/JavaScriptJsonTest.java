package io.tillhouse.payments.outbound.webhook.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The expected texts are what Node's {@code JSON.stringify(JSON.parse(text))} gives. */
class JavaScriptJsonTest {
  @Test
  void keysThatAreArrayIndicesComeFirstByValue() {
    Map<String, Integer> pairs =
        Stream.of("b", "10", "2", "02", "-1", "4294967295", "4294967294", "0")
            .collect(Collectors.toMap(key -> key, key -> 1));

    assertThat(JavaScriptJson.write(List.of(Map.of("inner", pairs))).replace('"', '\''))
        .isEqualTo(
            "[{'inner':{'0':1,'2':1,'10':1,'4294967294':1,'-1':1,'02':1,'4294967295':1,'b':1}}]");
  }

  @Test
  void onlyControlCharactersAreEscapedAndInLowerCase() {
    assertThat(JavaScriptJson.write("\u001f\u000b\n/\u007f\u2028é🌊"))
        .isEqualTo("\"\\u001f\\u000b\\n/\u007f\u2028é🌊\"");
  }

  @Test
  void numbersHaveNeitherTrailingZerosNorExponents() {
    assertThat(
            JavaScriptJson.write(
                Stream.of("10.00", "1000", "49.90", "0.00").map(BigDecimal::new).toList()))
        .isEqualTo("[10,1000,49.9,0]");
  }
}
