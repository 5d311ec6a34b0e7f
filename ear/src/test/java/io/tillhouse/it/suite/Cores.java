package io.tillhouse.it.suite;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * A lock on the machine's cores, shared by the JVMs of one run. Tests that run in parallel keep
 * dozens of threads busy, which makes a server take ten times as long to start. So the parallel
 * tests wait until the other tests have ended.
 */
final class Cores {
  private static FileChannel held;

  private Cores() {}

  static void share() throws IOException {
    lock(true);
  }

  static void takeAll() throws IOException {
    lock(false);
  }

  /** False outside a suite, as when one class is run by name. */
  static boolean areHeld() {
    return held != null;
  }

  static void release() throws IOException {
    held.close();
  }

  private static void lock(boolean shared) throws IOException {
    held = FileChannel.open(Path.of("target/cores.lock"), CREATE, READ, WRITE);
    held.lock(0, Long.MAX_VALUE, shared);
  }
}
