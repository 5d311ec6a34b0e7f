package io.tillhouse.launcher.wildfly;

import io.tillhouse.launcher.node.CauseChain;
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
 * Collects the exceptions that are logged during one step of start-up. A failed management
 * operation reports only pages of service names, and the exception that explains the failure goes
 * only to the log.
 */
final class LoggedCauses extends Handler implements AutoCloseable {
  private final Queue<LogRecord> failures = new ConcurrentLinkedQueue<>();

  static LoggedCauses listen() {
    var causes = new LoggedCauses();
    Logger.getLogger("").addHandler(causes);
    return causes;
  }

  /**
   * Returns the root cause of the most severe entry, or of the first if several are equally severe.
   */
  Optional<String> rootCause() {
    return failures.stream()
        .max(Comparator.comparingInt(entry -> entry.getLevel().intValue()))
        .map(entry -> rootMessage(entry.getThrown()));
  }

  /**
   * Stops at a JDBC driver's exception, because it names the host and the socket exception beneath
   * it does not.
   */
  static String rootMessage(Throwable thrown) {
    Throwable root =
        CauseChain.of(thrown).stream()
            .filter(cause -> cause instanceof SQLException sql && sql.getSQLState() != null)
            .findFirst()
            .orElseGet(() -> CauseChain.rootOf(thrown));
    return root.getMessage() == null ? root.toString() : root.getMessage();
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
