package io.tillhouse.database;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** Puts a backup into an empty database, and leaves it knowing that it is behind its providers. */
public final class BackupRestorer {
  private final Connection connection;
  private final Schema schema;

  public BackupRestorer(Connection connection, Schema schema) {
    this.connection = connection;
    this.schema = schema;
  }

  /** Refuses a backup whose secrets these keys would not open. */
  public static void requireKeysOf(BackupFile backup, Keyring keys) {
    if (!backup.keyChecks().stream().allMatch(keys::fits)) {
      throw new UnusableDataException(
          backup.path()
              + " was made under another master key: give that one as TILLHOUSE_MASTER_KEY, or as"
              + " TILLHOUSE_SECOND_MASTER_KEY.");
    }
  }

  /**
   * The rows go into the schema that they came from, and the later migrations then run over them as
   * in any upgrade. If this throws, the database is empty again.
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
        dropTables();
      } catch (SQLException also) {
        failure.addSuppressed(also);
      }
      throw failure;
    }
  }

  /** For a database that other tools have restored. Returns how many accounts are behind. */
  public int markRestored(Instant now) throws SQLException {
    schema.migrate();
    connection.setAutoCommit(false);
    try {
      int accounts = fallBehind(null, now);
      connection.commit();
      return accounts;
    } finally {
      endTransaction();
    }
  }

  /** One transaction, so that the rows are never there without their hold. */
  private void load(BackupFile backup, Instant now) throws SQLException, IOException {
    connection.setAutoCommit(false);
    try {
      var loader = new BackupLoader(connection);
      loader.emptyTables();
      BackupFile.read(backup.path(), loader);
      loader.flush();
      fallBehind(backup.madeAt(), now);
      connection.commit();
    } catch (NumberFormatException | DateTimeParseException notOurs) {
      throw BackupFile.damaged(backup.path());
    } finally {
      endTransaction();
    }
  }

  /**
   * Each account with an API falls due for reconciliation. A request that the backup has as unsent
   * may have been sent since, so it counts as sent, and is looked for as after a crash.
   */
  private int fallBehind(@Nullable Instant backedUpAt, Instant now) throws SQLException {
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

  private void dropTables() throws SQLException {
    for (String name : Table.namesIn(connection)) {
      update("drop table \"" + name + "\" cascade");
    }
  }
}
