package io.tillhouse.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.beans.Introspector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BeanNamesTest {
  private static final Pattern NAMED =
      Pattern.compile("(?s)@Named(?:\\(\"(\\w+)\"\\))?.*?class (\\w+)");
  private static final Pattern VARIABLE = Pattern.compile(" var=\"(\\w+)\"");

  /** Faces resolves a bean first, so the page would show the bean in place of the variable. */
  @Test
  void noViewHasAVariableWithABeansName() throws IOException {
    List<String> beans =
        matchesIn("src/main/java", NAMED).stream()
            .map(
                bean ->
                    bean.group(1) == null
                        ? Introspector.decapitalize(bean.group(2))
                        : bean.group(1))
            .toList();

    assertThat(beans).contains("text", "buyPage");
    assertThat(matchesIn("src/main/webapp", VARIABLE))
        .map(found -> found.group(1))
        .contains("row")
        .doesNotContainAnyElementsOf(beans);
  }

  private static List<MatchResult> matchesIn(String folder, Pattern pattern) throws IOException {
    List<MatchResult> matches = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(Path.of(folder))) {
      for (Path file :
          paths.filter(path -> path.toString().matches(".*\\.(java|xhtml)")).toList()) {
        pattern.matcher(Files.readString(file)).results().forEach(matches::add);
      }
    }
    return matches;
  }
}
