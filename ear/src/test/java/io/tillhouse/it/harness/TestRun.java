package io.tillhouse.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tillhouse.launcher.node.Home;
import io.tillhouse.launcher.node.Keys;
import io.tillhouse.launcher.node.Ports;
import io.tillhouse.sandbox.Sandbox;
import java.io.File;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** What all the servers of one run share: the kind of database, the sandbox, a folder, ports. */
public final class TestRun {
  public static final Home HOME = Home.current();

  static final Path RESOURCES = HOME.root().resolve("ear/src/test/resources");
  public static final String DATABASE_PROPERTY = "tillhouse.it.database";
  public static final String STANDALONE_PROPERTY = "tillhouse.it.standalone";

  private static final String DATABASE = System.getProperty(DATABASE_PROPERTY, "postgres");

  private static final boolean STANDALONE = Boolean.getBoolean(STANDALONE_PROPERTY);
  private static final Path FOLDER = unchecked(TestRun::emptyFolder);
  private static final Sandbox SANDBOX = unchecked(() -> Sandbox.start(0, newFolder("sandbox")));

  // These ports are below the ephemeral range that outgoing connections use, so a server's port is
  // still free when the server restarts.
  private static final AtomicInteger NEXT_PORT =
      new AtomicInteger(
          (onPostgres() ? 25_000 : 20_000)
              + (STANDALONE ? 2_500 : 0)
              + ThreadLocalRandom.current().nextInt(2_000));

  private TestRun() {}

  public static boolean onPostgres() {
    return DATABASE.equals("postgres");
  }

  /** Whether this is {@code -Pfull}. */
  public static boolean isFull() {
    return Boolean.getBoolean("tillhouse.it.full");
  }

  public static Sandbox sandbox() {
    return SANDBOX;
  }

  /**
   * Returns a port that nothing listens on. The next port is kept for the sandbox that {@code dev}
   * starts.
   */
  public static int freePort() {
    int port = NEXT_PORT.addAndGet(2);
    var address = new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    return Ports.bindError(address).isEmpty() ? port : freePort();
  }

  /** The settings of a new installation, with its own keys and database, and short waits. */
  static Map<String, String> newInstallation() {
    var settings = new HashMap<String, String>();

    settings.put("TILLHOUSE_MASTER_KEY", Keys.base64(32));
    settings.put("TILLHOUSE_OPERATOR_KEY", Keys.hex(32));
    settings.put("TILLHOUSE_SQUARE_URL", SANDBOX.url().toString());
    settings.put("TILLHOUSE_PAYSTACK_URL", SANDBOX.url() + "/paystack");
    settings.put("TILLHOUSE_TRUSTED_PROXIES", "127.0.0.2");
    settings.put("TILLHOUSE_TEST_CLOCK", "true");
    settings.put("TILLHOUSE_RECOVER_AFTER", "PT1S");
    // A server's first call loads the SDK, which takes seconds on a busy machine.
    settings.put("TILLHOUSE_PROVIDER_TIMEOUT", "PT6S");
    settings.put("TILLHOUSE_RECONCILE_EVERY", "PT1H");
    settings.put("TILLHOUSE_WEBHOOK_ALLOW", "127.0.0.0/8");
    settings.put("TILLHOUSE_RATE_LIMIT", "0");
    if (onPostgres()) {
      settings.putAll(Postgres.newDatabase());
    }
    return settings;
  }

  /** The options in a Java argument file that has one on each line. */
  static Stream<String> jvmOptionsIn(Path file) {
    return unchecked(() -> Files.readAllLines(file)).stream().filter(line -> line.startsWith("-"));
  }

  /** The folder is kept until the next run, so that its logs can be read. */
  static Path newFolder(String purpose) {
    return unchecked(() -> Files.createTempDirectory(FOLDER, purpose + "-"));
  }

  /** Tolerates malformed UTF-8, because a server may be halfway through writing a character. */
  static String read(Path file) {
    return unchecked(() -> Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "");
  }

  static <T> T unchecked(Callable<T> work) {
    try {
      return work.call();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  private static Path emptyFolder() throws Exception {
    var folder =
        HOME.root()
            .resolve("ear/target/it")
            .resolve(STANDALONE ? DATABASE + "-standalone" : DATABASE);
    FileUtils.deleteDirectory(folder.toFile());
    return Files.createDirectories(folder);
  }

  public static Optional<Path> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
