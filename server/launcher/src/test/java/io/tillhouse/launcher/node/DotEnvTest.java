package io.tillhouse.launcher.node;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DotEnvTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void anyUnicodeFormIsReadWithOrWithoutItsMark(Charset charset) {
    var text = "A=café\r\n\r\n# a comment\r\nB=2";

    assertThat(DotEnv.parse(text.getBytes(charset)))
        .isEqualTo(DotEnv.parse(("\uFEFF" + text).getBytes(charset)))
        .isEqualTo(Map.of("A", "café", "B", "2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          export A=1          | 1
          `  A = 1  `         | 1
          A=1 # why           | 1
          A= # nothing yet    | ``
          A=a#b               | a#b
          A="a # b" # "why"   | a # b
          A='it"s'            | it"s
          A=it's              | it's
          A=c2VjcmV0==        | c2VjcmV0==
          A="${HOME}\\n"      | ${HOME}\\n
          """)
  void aLineMeansWhatItLooksLike(String line, String value) {
    assertThat(DotEnv.parse(line.getBytes(UTF_8))).isEqualTo(Map.of("A", value));
  }

  @ParameterizedTest
  @CsvSource({"hunter2, Line 1", "KEY=\"hunter2, KEY", "KEY=hunter2é, KEY"})
  void aDoubtfulLineIsPointedAtButNotShown(String line, String pointer) {
    assertThatThrownBy(() -> DotEnv.parse(line.getBytes(ISO_8859_1)))
        .hasMessageStartingWith(pointer)
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void aCommentMayBeInAnyCodePage() {
    assertThat(DotEnv.parse("# clé\nA=1".getBytes(ISO_8859_1))).isEqualTo(Map.of("A", "1"));
  }
}
