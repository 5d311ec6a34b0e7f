package io.tillhouse.it.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the real {@code ./tillhouse} script in an empty copy of the checkout's modules, with
 * stand-ins for Maven and Java, to see when it builds.
 */
class RebuildTest {
  private static final Path CHECKOUT = Path.of("..");
  private static final String BUILD_NOTICE = "Building Tillhouse";

  @TempDir Path copy;

  static List<String> sourceFiles() throws IOException {
    return Pattern.compile("<module>(.+)</module>")
        .matcher(Files.readString(CHECKOUT.resolve("pom.xml")))
        .results()
        .map(module -> module.group(1))
        .flatMap(module -> List.of(module + "/pom.xml", module + "/src/main/Code.java").stream())
        .toList();
  }

  @BeforeEach
  void layOutABuiltCheckout() throws IOException {
    for (String file : sourceFiles()) {
      create(file);
    }
    create("pom.xml");
    create("ear/src/server/jvm.options");
    create("server/launcher/target/tillhouse-launcher.jar");
    Files.setLastModifiedTime(create("ear/target/built"), inMinutes(1));
    createScript("tillhouse", Files.readString(CHECKOUT.resolve("tillhouse")));
    createScript("bin/java", "#!/bin/sh\necho 'openjdk version \"17\"'\n");
    createScript("bin/mvn", "#!/bin/sh\n");
  }

  @Test
  void anUnchangedCheckoutIsNotBuiltAgain() throws Exception {
    assertThat(launch()).doesNotContain(BUILD_NOTICE);
  }

  @ParameterizedTest
  @MethodSource("sourceFiles")
  void aChangeInAnyModuleStartsABuild(String file) throws Exception {
    Files.setLastModifiedTime(copy.resolve(file), inMinutes(2));

    assertThat(launch()).contains(BUILD_NOTICE);
  }

  private String launch() throws Exception {
    ProcessBuilder command = new ProcessBuilder(copy.resolve("tillhouse").toString());
    command.environment().clear();
    command.environment().put("PATH", copy.resolve("bin") + ":" + System.getenv("PATH"));
    Process process = command.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes());
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private Path create(String file) throws IOException {
    Files.createDirectories(copy.resolve(file).getParent());
    return Files.createFile(copy.resolve(file));
  }

  private void createScript(String file, String text) throws IOException {
    Files.setPosixFilePermissions(
        Files.writeString(create(file), text), PosixFilePermissions.fromString("rwx------"));
  }

  private static FileTime inMinutes(int minutes) {
    return FileTime.from(Instant.now().plusSeconds(60L * minutes));
  }
}
