package io.tillhouse.launcher.wildfly;

import io.tillhouse.launcher.node.Database;
import java.lang.System.Logger.Level;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jboss.modules.ModuleLoadException;

/**
 * Keeps H2's file in proportion to its data. Each commit writes a chunk, and a chunk's space is
 * freed only when none of its pages is in use. H2 would gather the stragglers on its background
 * thread, but {@code WRITE_DELAY=0}, which makes commits durable, turns that thread off.
 *
 * <p>No SQL does this, and the classes are the server's, hence the reflection.
 */
final class H2Compaction {
  private static final int TARGET_FILL_PERCENT = 70;
  private static final int BYTES_AT_A_TIME = 4 << 20;

  /** While it is open, H2 keeps this very store. */
  private final Connection connection;

  private final Object store;
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(1, H2Compaction::daemon);
  private Object versionSeen = 0L;

  private H2Compaction(Database database)
      throws ModuleLoadException, ReflectiveOperationException, SQLException {
    ClassLoader h2 =
        org.jboss.modules.Module.getBootModuleLoader().loadModule("org.h2").getClassLoader();
    Driver driver = (Driver) h2.loadClass("org.h2.Driver").getConstructor().newInstance();
    Properties signIn = new Properties();
    signIn.putAll(Map.of("user", database.user(), "password", database.password()));
    connection = driver.connect(database.url(), signIn);
    Object found = connection;
    for (String getter : List.of("getSession", "getDatabase", "getStore", "getMvStore")) {
      found = found.getClass().getMethod(getter).invoke(found);
    }
    store = found;
  }

  /** For a database that the server in this process has open. */
  @SuppressWarnings("FutureReturnValueIgnored") // Each run logs its own failure.
  static void start(Database database) {
    try {
      H2Compaction compaction = new H2Compaction(database);
      compaction.timer.scheduleWithFixedDelay(compaction::gather, 1, 1, TimeUnit.SECONDS);
      Runtime.getRuntime().addShutdownHook(new Thread(compaction::stop));
    } catch (ModuleLoadException | ReflectiveOperationException | SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Leaves the server's connections the last, whose closing closes the file cleanly. */
  private void stop() {
    timer.shutdown();
    try {
      connection.close();
    } catch (SQLException e) {
      warn(e);
    }
  }

  /** The moved pages go out with the next commit. An idle database is left alone. */
  private void gather() {
    try {
      Object version = store.getClass().getMethod("getCurrentVersion").invoke(store);
      if (!version.equals(versionSeen)) {
        versionSeen = version;
        store
            .getClass()
            .getMethod("compact", int.class, int.class)
            .invoke(store, TARGET_FILL_PERCENT, BYTES_AT_A_TIME);
      }
    } catch (ReflectiveOperationException e) {
      warn(e);
    }
  }

  private static void warn(Exception failure) {
    System.getLogger(H2Compaction.class.getName())
        .log(Level.WARNING, "Compacting H2's file failed", failure);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "h2-compaction");
    thread.setDaemon(true);
    return thread;
  }
}
