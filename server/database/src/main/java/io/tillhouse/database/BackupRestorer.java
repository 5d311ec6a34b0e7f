package io.tillhouse.database;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Loads a backup into an empty database, and marks the provider accounts as needing reconciliation.
 */
public final class BackupRestorer {
  private final Connection connection;
  private final Schema schema;

  public BackupRestorer(Connection connection, Schema schema) {
    this.connection = connection;
    this.schema = schema;
  }

  /** Refuses a backup whose secrets these keys cannot decrypt. */
  public static void requireKeysOf(BackupFile backup, Keyring keys) {
    if (!backup.keyChecks().stream().allMatch(keys::opensAll)) {
      throw new UnusableDataException(
          backup.path()
              + " was made under another master key: give that one as TILLHOUSE_MASTER_KEY, or as"
              + " TILLHOUSE_SECOND_MASTER_KEY.");
    }
  }

  /**
   * Loads the rows into the schema version that they came from, and then runs the later migrations
   * as in any upgrade. If the restore fails part-way, the database is left empty.
   */
  public void restore(BackupFile backup, Keyring keys, Instant now)
      throws SQLException, IOException {
    if (!Table.namesIn(connection).isEmpty()) {
      throw new UnusableDataException(
          "The database is not empty: make a new one, and name that in TILLHOUSE_DB_URL.");
    }
    if (!schema.knows(backup.schema())) {
      throw BackupFile.tooNew(backup.path());
    }
    try {
      schema.migrateTo(backup.schema());
      load(backup, now);
      schema.migrate();
      if (keys.second().isPresent()) {
        new KeyRotation(connection, keys).run();
      }
    } catch (SQLException | IOException | RuntimeException failure) {
      try {
        dropEverything();
      } catch (SQLException also) {
        failure.addSuppressed(also);
      }
      throw failure;
    }
  }

  /**
   * Marks a database that other tools have restored. Returns how many accounts must wait for
   * reconciliation.
   */
  public int markRestored(Instant now) throws SQLException {
    schema.migrate();
    connection.setAutoCommit(false);
    try {
      int accounts = markForReconciliation(null, now);
      connection.commit();
      return accounts;
    } finally {
      endTransaction();
    }
  }

  /**
   * Uses one transaction, so that the rows never exist without the marks that make them wait for
   * reconciliation.
   */
  private void load(BackupFile backup, Instant now) throws SQLException, IOException {
    connection.setAutoCommit(false);
    try {
      var loader = new BackupLoader(connection);
      loader.emptyTables();
      BackupFile.read(backup.path(), loader);
      loader.flush();
      markForReconciliation(backup.madeAt(), now);
      connection.commit();
    } catch (IllegalArgumentException | DateTimeParseException malformed) {
      throw BackupFile.damaged(backup.path());
    } finally {
      endTransaction();
    }
  }

  /**
   * Makes each account with an API due for reconciliation. A request that is unsent in the backup
   * may have been sent since. It is therefore marked as sent, and recovery looks for it at the
   * provider, as after a crash.
   */
  private int markForReconciliation(@Nullable Instant backedUpAt, Instant now) throws SQLException {
    update("update payment set sends = 1 where sends = 0 and sealed_request is not null");
    update(
        "update payment_collection set sends = 1 where sends = 0 and sealed_request is not null");
    update(
        """
        update refund set sends = greatest(sends, 1), last_sent_at = ?
        where status = 'PENDING' and provider_refund_id is null""",
        now);
    return update(
        """
        update provider_account set behind = true, restored_at = ?,
          backed_up_at = coalesce(cast(? as timestamp with time zone), reconciled_up_to),
          due_at = created_at, leased_until = null, tries = 0
        where due_at is not null""",
        now,
        backedUpAt);
  }

  private int update(String sql, @Nullable Instant... times) throws SQLException {
    try (var statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < times.length; i++) {
        Instant time = times[i];
        statement.setObject(i + 1, time == null ? null : time.atOffset(ZoneOffset.UTC));
      }
      return statement.executeUpdate();
    }
  }

  private void endTransaction() throws SQLException {
    connection.rollback();
    connection.setAutoCommit(true);
  }

  /** A function outlives its triggers, and Flyway refuses to start on a schema that holds one. */
  private void dropEverything() throws SQLException {
    List<String> functions =
        Dialect.of(connection) == Dialect.POSTGRESQL ? triggerFunctions() : List.of();
    for (String name : Table.namesIn(connection)) {
      update("drop table \"" + name + "\" cascade");
    }
    for (String function : functions) {
      update("drop function " + function);
    }
  }

  private List<String> triggerFunctions() throws SQLException {
    String query =
        """
        select distinct cast(t.tgfoid as regprocedure) from pg_trigger t
        join pg_class c on c.oid = t.tgrelid join pg_namespace n on n.oid = c.relnamespace
        where not t.tgisinternal and n.nspname = current_schema()""";
    try (var statement = connection.createStatement();
        var rows = statement.executeQuery(query)) {
      List<String> functions = new ArrayList<>();
      while (rows.next()) {
        functions.add(rows.getString(1));
      }
      return functions;
    }
  }
}
