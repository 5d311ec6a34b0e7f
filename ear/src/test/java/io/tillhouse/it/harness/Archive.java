package io.tillhouse.it.harness;

import static io.tillhouse.it.harness.TestRun.unchecked;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One of the build's archives, unpacked outside the checkout and made read-only. */
public record Archive(Path root, Path pathWithoutMaven) {
  /** Unpacks the complete archive, which needs only Java to run. */
  public static Archive whole(Path folder) {
    return unchecked(() -> unpack("tillhouse", folder));
  }

  /**
   * Laid out like {@link #whole}, but with links to the build and an EAR that a test may change.
   */
  public static Archive linked(Path folder) throws IOException {
    Path checkout = TestRun.HOME.root();
    Path root = folder.resolve("linked");
    Path wildFly = Files.createDirectories(root.resolve("lib/wildfly"));
    Files.copy(
        checkout.resolve("tillhouse"),
        root.resolve("tillhouse"),
        StandardCopyOption.COPY_ATTRIBUTES);
    for (String file :
        List.of(
            "ear/target/tillhouse.ear",
            "ear/src/server/jvm.options",
            "server/launcher/target/tillhouse-launcher.jar")) {
      Files.copy(checkout.resolve(file), root.resolve("lib").resolve(Path.of(file).getFileName()));
    }
    for (String part : List.of("jboss-modules.jar", "modules", "bin", "standalone")) {
      Files.createSymbolicLink(wildFly.resolve(part), TestRun.HOME.wildFly().resolve(part));
    }
    return new Archive(root, shellToolsIn(folder.resolve("bin")));
  }

  static Archive bareEar(Path folder) {
    return unchecked(() -> unpack("tillhouse-ear", folder));
  }

  /**
   * When each file and folder last changed. Read-only permissions do not stop root from writing, so
   * tests compare these times.
   */
  public Map<Path, FileTime> changeTimes() throws IOException {
    var times = new TreeMap<Path, FileTime>();
    try (var paths = Files.walk(root)) {
      for (var path : paths.toList()) {
        times.put(path, Files.getLastModifiedTime(path));
      }
    }
    return times;
  }

  static void run(Path folder, Map<String, String> environment, String program, Object... words) {
    var arguments = Stream.of(words).map(String::valueOf).toList();
    var launch = Launch.of(Path.of(program), arguments, folder, environment);
    assertThat(launch.awaitExit()).as(launch::output).isZero();
  }

  private static Archive unpack(String kind, Path folder) throws IOException {
    var name = kind + "-" + System.getProperty("tillhouse.version");
    var into = Files.createDirectory(folder.resolve("with a space"));
    run(into, Map.of(), "tar", "xf", TestRun.HOME.root().resolve("ear/target/" + name + ".tar"));
    run(into, Map.of(), "chmod", "-R", "a-w", name);
    return new Archive(into.resolve(name), shellToolsIn(folder.resolve("bin")));
  }

  /**
   * Links the only shell tools that the script may rely on into {@code bin}. Their own folder
   * cannot go on the PATH, because Maven may be in it too.
   */
  private static Path shellToolsIn(Path bin) throws IOException {
    Files.createDirectory(bin);
    for (var entry : System.getenv("PATH").split(File.pathSeparator)) {
      var tools = new File(entry).listFiles((parent, name) -> name.matches("dirname|readlink|sed"));
      for (var tool : tools == null ? new File[0] : tools) {
        var link = bin.resolve(tool.getName());
        if (Files.notExists(link, LinkOption.NOFOLLOW_LINKS)) {
          Files.createSymbolicLink(link, tool.toPath());
        }
      }
    }
    return bin;
  }
}
