package io.tillhouse.launcher.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.Timer;
import java.util.TimerTask;

/**
 * Shows the current step and its elapsed time at a terminal. It writes nothing to a log or a pipe.
 */
public final class Progress implements AutoCloseable {
  private static final long PERIOD_MILLIS = 1000;
  private static final String CLEAR_LINE = "\r\033[K";

  // Bypasses System.err, which WildFly redirects to its log.
  private final PrintStream terminal =
      new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
  private final Timer timer = new Timer(true);
  private int seconds;
  private boolean closed;

  @SuppressWarnings("SystemConsoleNull") // Only Java 22 to 24 have a console with no terminal.
  public Progress(String what) {
    if (System.console() != null) {
      timer.scheduleAtFixedRate(
          new TimerTask() {
            @Override
            public void run() {
              show(what);
            }
          },
          PERIOD_MILLIS,
          PERIOD_MILLIS);
    }
  }

  @Override
  public synchronized void close() {
    timer.cancel();
    closed = true;
    if (seconds > 0) {
      terminal.print(CLEAR_LINE);
    }
  }

  private synchronized void show(String what) {
    if (!closed) {
      seconds++;
      terminal.print(CLEAR_LINE + what + "... " + seconds + " s");
    }
  }
}
