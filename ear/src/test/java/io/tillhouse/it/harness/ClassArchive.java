package io.tillhouse.it.harness;

import static io.tillhouse.it.harness.TestRun.unchecked;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * A JVM class-data archive, recorded from one server start, that makes each later start a fifth
 * faster. The JVM checks every class against the archive, so a stale or missing archive only costs
 * time.
 */
public final class ClassArchive {
  private static final Path TARGET = TestRun.HOME.root().resolve("ear/target");
  private static final Path FILE = TARGET.resolve("server.jsa");

  private ClassArchive() {}

  static String jvmOption() {
    return isFresh() ? "-XX:SharedArchiveFile=" + FILE : "";
  }

  /**
   * Recording the archive takes two server starts, which pays off only in the full run. If several
   * suites ask at once, a file lock lets only one of them record it.
   */
  public static void makeForFullRun() {
    if (!TestRun.isFull()) {
      return;
    }
    unchecked(
        () -> {
          try (var lockFile = FileChannel.open(TARGET.resolve("server.jsa.lock"), CREATE, WRITE)) {
            lockFile.lock();
            if (!isFresh()) {
              record();
            }
            return null;
          }
        });
  }

  private static void record() throws IOException {
    Path draft = TestRun.newFolder("archive").resolve("server.jsa");
    try (var server = LaunchedServer.serve()) {
      server.with("JAVA_OPTS", Launch.TUNING + " -XX:ArchiveClassesAtExit=" + draft).start().stop();
    }
    if (Files.exists(draft)) {
      Files.move(draft, FILE, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private static boolean isFresh() {
    return FILE.toFile().lastModified() > TARGET.resolve("built").toFile().lastModified();
  }
}
