package io.tillhouse.sandbox;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs the sandbox as a process. */
public final class Main {
  private static final String USAGE =
      "usage: java -jar tillhouse-sandbox.jar --port N --data DIR [--smtp-port N] [--exit-with-parent]";
  private static final Duration PARENT_CHECK = Duration.ofMillis(200);

  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    List<String> words = new ArrayList<>(List.of(arguments));
    boolean exitWithParent = words.remove("--exit-with-parent");
    try {
      int port = port(take(words, "--port"));
      int smtpPort = words.contains("--smtp-port") ? port(take(words, "--smtp-port")) : 0;
      Path data = Path.of(take(words, "--data"));
      if (!words.isEmpty()) {
        throw new IllegalArgumentException(USAGE);
      }
      System.out.println("Sandbox listening on " + Sandbox.start(port, smtpPort, data).url());
    } catch (IllegalArgumentException | UncheckedIOException e) {
      System.err.println("sandbox: " + e.getMessage());
      System.exit(1);
    }
    if (exitWithParent) {
      awaitEndOf(parent);
      System.exit(0);
    }
  }

  /**
   * Also checks whether this process has a new parent, because a parent that was killed but not yet
   * reaped still looks alive.
   */
  private static void awaitEndOf(Optional<ProcessHandle> parent) throws InterruptedException {
    while (parent.filter(ProcessHandle::isAlive).isPresent()
        && ProcessHandle.current().parent().equals(parent)) {
      Thread.sleep(PARENT_CHECK.toMillis());
    }
  }

  private static String take(List<String> words, String option) {
    int index = words.indexOf(option);
    if (index < 0 || index == words.size() - 1) {
      throw new IllegalArgumentException(USAGE);
    }
    words.remove(index);
    return words.remove(index);
  }

  private static int port(String text) {
    if (!text.matches("\\d{1,5}")) {
      throw new IllegalArgumentException("the port must be a number, not " + text);
    }
    return Integer.parseInt(text);
  }
}
