package io.tillhouse.launcher.wildfly;

import java.sql.SQLException;
import java.util.Comparator;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/**
 * Listens to the log during one step of the start. A management operation fails with pages of
 * service names; only the log is handed the exception that says why.
 */
final class LoggedCauses extends Handler implements AutoCloseable {
  private final Queue<LogRecord> failures = new ConcurrentLinkedQueue<>();

  static LoggedCauses listen() {
    var causes = new LoggedCauses();
    Logger.getLogger("").addHandler(causes);
    return causes;
  }

  /** The root cause of the first among the most severe entries. */
  Optional<String> rootCause() {
    return failures.stream()
        .max(Comparator.comparingInt(entry -> entry.getLevel().intValue()))
        .map(entry -> rootMessage(entry.getThrown()));
  }

  /** Stops at a driver's exception, which names the host where the socket's below it does not. */
  static String rootMessage(Throwable thrown) {
    var cause = thrown.getCause();
    boolean fromDriver = thrown instanceof SQLException sql && sql.getSQLState() != null;
    if (cause != null && !fromDriver) {
      return rootMessage(cause);
    }
    return thrown.getMessage() == null ? thrown.toString() : thrown.getMessage();
  }

  @Override
  public void publish(LogRecord entry) {
    if (entry.getThrown() != null && entry.getLevel().intValue() >= Level.WARNING.intValue()) {
      failures.add(entry);
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {
    Logger.getLogger("").removeHandler(this);
  }
}
