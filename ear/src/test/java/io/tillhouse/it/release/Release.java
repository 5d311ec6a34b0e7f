package io.tillhouse.it.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The files that are kept for one released commit. They are never edited. */
record Release(String commit) {
  static final Path FOLDER = Path.of("src/test/resources/releases").toAbsolutePath();

  static List<Release> all() throws IOException {
    try (var folders = Files.list(FOLDER)) {
      return folders.sorted().map(folder -> new Release(folder.getFileName().toString())).toList();
    }
  }

  Path file(String name) {
    return FOLDER.resolve(commit).resolve(name);
  }

  List<String> lines(String name) throws IOException {
    List<String> lines = Files.readAllLines(file(name));
    assertThat(lines).as(name).isNotEmpty();
    return lines;
  }

  JsonNode json(String name) throws IOException {
    return Answer.parse(Files.readString(file(name)));
  }

  @Override
  public String toString() {
    return commit;
  }
}
