package io.tillhouse.catalog.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
  @Test
  void theHighestHeadingBecomesTheSecondLevel() {
    assertThat(Markdown.toHtml("# One\n## Two\n###### Six"))
        .isEqualTo("<h2>One</h2>\n<h3>Two</h3>\n<h6>Six</h6>\n");
    assertThat(Markdown.toHtml("### Three")).isEqualTo("<h2>Three</h2>\n");
    assertThat(Markdown.toHtml("> Quoted\n> ===")).contains("<h2>Quoted</h2>");
  }

  @Test
  void htmlIsShownAsText() {
    assertThat(Markdown.toHtml("<script>alert(1)</script>\n\n**A** <img src=x onerror=alert(1)>"))
        .contains("&lt;script&gt;", "<strong>A</strong> &lt;img")
        .doesNotContain("<script", "<img");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "javascript:alert(1)",
        "JaVaScRiPt:x",
        "&#106;avascript:x",
        "java&#9;script:x",
        "data:text/html,x",
        "file:///x"
      })
  void onlyWebAndMailAddressesAreKept(String url) {
    assertThat(Markdown.toHtml("[a](%s) ![b](%1$s) [c](https://example.com/)".formatted(url)))
        .contains("href=\"\"", "src=\"\"", "href=\"https://example.com/\"");
  }

  @Test
  void deepNestingIsStillRendered() {
    for (String deep :
        List.of(">".repeat(50_000) + "x", "*".repeat(20_000) + "x" + "*".repeat(20_000))) {
      assertThat(Markdown.toHtml(deep)).contains("x");
      assertThat(Markdown.firstParagraph(deep)).contains("x");
    }
  }

  @Test
  void theFirstParagraphIsItsWordsAlone() {
    assertThat(
            Markdown.firstParagraph(
                "# Tides\n\n![](a.png)\n\nRead [ta**bl**es](https://example.com), use `a<b`\nwell\n\nMore"))
        .isEqualTo("Read tables, use a<b well");
  }
}
