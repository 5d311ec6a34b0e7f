package io.tillhouse.launcher.node;

import io.tillhouse.database.Schema;
import java.io.Closeable;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.logging.LogManager;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.internal.jdbc.DriverDataSource;

/**
 * A command's own connection to the database, without a server. On H2, its changes are safe only
 * once {@link #close} has returned, so a command must report nothing until then.
 */
public record DirectConnection(Database database, Connection jdbc, Schema schema)
    implements AutoCloseable {
  /** No server can boot in this process afterwards, since this starts the JDK's own logging. */
  public static DirectConnection to(Database database) throws IOException {
    LogManager.getLogManager().reset();
    Path module = Home.current().wildFly().resolve("modules/org/" + database.driver() + "/main");
    URL[] jars = {
      module.resolve(database.driver() + ".jar").toUri().toURL(),
      module.resolve("tillhouse-" + database.driver() + "-driver.jar").toUri().toURL()
    };
    var loader = new URLClassLoader(jars, DirectConnection.class.getClassLoader());
    String driver = database.embedded() ? "org.h2.Driver" : "io.tillhouse.postgresql.GuardedDriver";
    var source =
        new DriverDataSource(
            loader,
            driver,
            database.url(),
            database.user(),
            database.password(),
            Flyway.configure(loader));
    try {
      return new DirectConnection(database, source.getConnection(), new Schema(source, loader));
    } catch (SQLException refused) {
      String what =
          database.embedded()
              ? "Cannot open the database"
              : "Cannot connect to the PostgreSQL of TILLHOUSE_DB_URL";
      throw new CommandFailure(what + ": " + refused.getMessage(), refused);
    }
  }

  /** Connects to the node's database, which a server must have opened before. */
  public static DirectConnection toExisting(Node node) throws IOException, SQLException {
    requireDatabaseOf(node);
    var connection = to(node.database());
    try {
      Schema.requireIn(connection.jdbc);
      return connection;
    } catch (SQLException | RuntimeException failure) {
      connection.jdbc.close();
      throw failure;
    }
  }

  /**
   * Locks the data folder, so that no server can open an embedded database. PostgreSQL can be
   * shared, and needs no lock.
   */
  public static Closeable lockIfEmbedded(Node node) throws IOException {
    return node.database().embedded() ? node.data().lock() : () -> {};
  }

  /**
   * Fails if the embedded database is missing, because connecting would make H2 create an empty
   * one.
   */
  public static void requireDatabaseOf(Node node) {
    if (node.database().embedded() && !Files.exists(Database.fileIn(node.data().resolve("db")))) {
      throw new CommandFailure("There is no database in " + node.data() + ": set TILLHOUSE_DATA.");
    }
  }

  /**
   * Returns the first line of the root cause's message. The other lines quote SQL statements, which
   * can hold personal data.
   */
  public static String reasonIn(Throwable failure) {
    return String.valueOf(CauseChain.rootOf(failure).getMessage()).lines().findFirst().orElse("");
  }

  @Override
  public void close() throws IOException, SQLException {
    Path file = database.file();
    if (file == null) {
      jdbc.close();
      return;
    }
    var closing = new H2Closing(file);
    try (jdbc;
        var statement = jdbc.createStatement()) {
      // H2 forces nothing to the disk until asked.
      statement.execute("checkpoint sync");
    }
    closing.confirm();
  }
}
