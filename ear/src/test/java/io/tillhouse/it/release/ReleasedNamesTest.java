package io.tillhouse.it.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.sandbox.Sandbox;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The released names that can be checked without a server. */
@ParameterizedClass(name = "{0}")
@MethodSource("io.tillhouse.it.release.Release#all")
class ReleasedNamesTest {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @Parameter Release release;

  @Test
  void everyCommandAndFlagIsStillThere() throws IOException {
    assertThat(CommandNames.now().breaksSince(release.lines("commands.txt"))).isEmpty();
  }

  @Test
  void everyJavaNameIsStillThereAndNoInterfaceAsksForMore() throws IOException {
    assertThat(JavaNames.now().breaksSince(release.lines("java.txt"))).isEmpty();
  }

  /**
   * A route that exists may refuse the made-up ids, but its response differs from that for an
   * unknown path.
   */
  @Test
  void theSandboxStillHasEveryControlRoute(@TempDir Path folder) throws Exception {
    try (Sandbox sandbox = Sandbox.start(0, folder)) {
      String unknown = send(sandbox, "POST /control/merchants/x/unknown");
      for (String route : release.lines("sandbox-routes.txt")) {
        assertThat(send(sandbox, route)).as(route).isNotEqualTo(unknown);
      }
      assertThat(send(sandbox, "GET /control/businesses/x/unknown")).isEqualTo(unknown);
    }
  }

  /**
   * Keeps anyone from making a breaking change pass by editing the files that it is checked
   * against.
   */
  @Test
  void noReleasedFileHasBeenEdited() throws Exception {
    for (String line : release.lines(Checksums.FILE)) {
      assertThat(Checksums.lineFor(line.split("  ")[1])).isEqualTo(line);
    }
  }

  private static String send(Sandbox sandbox, String route) throws Exception {
    String[] words = route.replaceAll("\\{\\w+}", "x").split(" ");
    var request =
        HttpRequest.newBuilder(sandbox.url().resolve(words[1]))
            .method(words[0], BodyPublishers.ofString("{}"));
    return HTTP.send(request.build(), BodyHandlers.ofString()).body();
  }
}
