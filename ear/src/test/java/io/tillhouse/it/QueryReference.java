package io.tillhouse.it;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An entity that a class names in a string: in JPQL, or by its table in SQL. */
record QueryReference(JavaClass origin, JavaClass entity) {
  private static final Pattern STRING =
      Pattern.compile("(?s)\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\\\n])*+\"");

  static List<QueryReference> allIn(List<JavaClass> paymentsTypes, JavaClasses application) {
    List<JavaClass> entities =
        application.stream()
            .filter(type -> type.isAnnotatedWith("jakarta.persistence.Entity"))
            .toList();
    List<QueryReference> found = new ArrayList<>();
    for (JavaClass origin : paymentsTypes.stream().filter(JavaClass::isTopLevelClass).toList()) {
      String strings = stringsIn(origin);
      entities.stream()
          .filter(entity -> mentionOf(entity).matcher(strings).find())
          .forEach(entity -> found.add(new QueryReference(origin, entity)));
    }
    return found;
  }

  @Override
  public String toString() {
    return origin.getSimpleName() + " names " + entity.getSimpleName();
  }

  /**
   * Matches the entity's name or table after a keyword such as {@code from}, or the entity's name
   * at the start of a string that a query is built from.
   */
  private static Pattern mentionOf(JavaClass entity) {
    String table =
        entity
            .tryGetAnnotationOfType("jakarta.persistence.Table")
            .map(annotation -> annotation.get("name").orElseThrow().toString())
            .orElse(
                entity.getSimpleName().replaceAll("\\B(?=[A-Z])", "_").toLowerCase(Locale.ROOT));
    return Pattern.compile(
        "\\b(from|join|update|into)\\s+(%1$s\\b|%2$s\\s+(\\w\\b|where|set))|\"%1$s(\"| \\w\\b)"
            .formatted(entity.getSimpleName(), table));
  }

  private static String stringsIn(JavaClass type) {
    Path source =
        Path.of("../payments-ejb/src/main/java", type.getName().replace('.', '/') + ".java");
    try {
      return STRING
          .matcher(Files.readString(source))
          .results()
          .map(MatchResult::group)
          .collect(Collectors.joining("\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
