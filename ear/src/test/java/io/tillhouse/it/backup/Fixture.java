package io.tillhouse.it.backup;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Client;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A backup that an earlier version made, together with that version's API responses for the same
 * data.
 */
public record Fixture(String name) {
  /** The Base64 of "a test key that protects nothing". */
  static final String MASTER_KEY = "YSB0ZXN0IGtleSB0aGF0IHByb3RlY3RzIG5vdGhpbmc=";

  /** Stands for the server's address in an answer. */
  private static final String SERVER = "{server}";

  private static final Path FOLDER = Path.of("src/test/resources/backups");
  private static final String SUFFIX = ".jsonl.gz";

  static List<Fixture> all() throws IOException {
    try (var files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(SUFFIX))
          .sorted()
          .map(name -> new Fixture(name.replace(SUFFIX, "")))
          .toList();
    }
  }

  Path backup() {
    return FOLDER.resolve(name + SUFFIX).toAbsolutePath();
  }

  Path notesFile() {
    return FOLDER.resolve(name + ".json");
  }

  JsonNode notes() throws IOException {
    return Answer.parse(Files.readString(notesFile()));
  }

  public static JsonNode answerTo(Client client, String path) {
    return Answer.parse(
        client.get(path).expect(200).body().replace(client.server().url().toString(), SERVER));
  }

  public static void assertStillSays(JsonNode was, Client client, String path) {
    assertWithin(path, was, answerTo(client, path));
  }

  /**
   * Asserts that everything in {@code was} is also in {@code is}. A later version may add fields.
   */
  private static void assertWithin(String where, JsonNode was, JsonNode is) {
    if (was.isObject()) {
      was.forEachEntry((name, value) -> assertWithin(where + "." + name, value, is.path(name)));
    } else if (was.isArray()) {
      assertThat(is).as(where).hasSameSizeAs(was);
      for (int i = 0; i < was.size(); i++) {
        assertWithin(where + "[" + i + "]", was.get(i), is.get(i));
      }
    } else {
      assertThat(is).as(where).isEqualTo(was);
    }
  }
}
