package io.tillhouse.catalog.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FileHeadersTest {
  private static Map<String, String> headersOf(String name, String type) {
    return FileHeaders.of(new FileView("file_1", name, 3, type, Instant.EPOCH));
  }

  @Test
  void onlyAnImageIsShownInThePage() {
    assertThat(headersOf("a.html", "image/png").get("Content-Disposition")).startsWith("inline;");
    assertThat(headersOf("a.png", "application/pdf").get("Content-Disposition"))
        .startsWith("attachment;");
  }

  @Test
  void anyNameFitsTheHeader() {
    assertThat(headersOf("../潮 \"a\";\u202e%.pdf", "application/pdf"))
        .containsEntry(
            "Content-Disposition",
            "attachment; filename=\"..__ _a____.pdf\"; filename*=UTF-8''.._%E6%BD%AE%20%22a%22%3B_%25.pdf");
  }
}
