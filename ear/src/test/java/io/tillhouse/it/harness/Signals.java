package io.tillhouse.it.harness;

import static io.tillhouse.it.harness.TestRun.unchecked;

/** Freezes and thaws processes that a test has started. */
final class Signals {
  private Signals() {}

  /** The parent stops first, so that it starts no further child. */
  static void freeze(ProcessHandle process) {
    send("STOP", process);
    process.descendants().forEach(child -> send("STOP", child));
  }

  static void thaw(ProcessHandle process) {
    process.descendants().forEach(child -> send("CONT", child));
    send("CONT", process);
  }

  private static void send(String signal, ProcessHandle process) {
    String kill = "kill -%s %d".formatted(signal, process.pid());
    unchecked(() -> new ProcessBuilder("sh", "-c", kill).start().waitFor());
  }
}
