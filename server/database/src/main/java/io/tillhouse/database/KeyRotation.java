package io.tillhouse.database;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Re-encrypts with the master key every value that is encrypted with the second key. Each value is
 * committed separately, so nodes can keep working. The database requires both keys until the last
 * value is done, so after a crash the rotation is simply run again.
 *
 * <p>It covers every column named {@code sealed_*}. The owner of such a value (see {@link
 * Keyring#seal}) is the id of its row.
 */
public final class KeyRotation {
  static final String CHECKS = "master_key_check";

  /**
   * The owner of an encrypted response, which an idempotency key's row can store in place of an
   * object's id.
   */
  private static final String STORED_RESPONSE = "Idempotent-Replayed";

  private final Connection connection;
  private final Keyring keys;
  private final List<String> unreadable = new ArrayList<>();
  private long resealed;

  /**
   * The result of a rotation.
   *
   * @param unreadable the values that neither key decrypts, which are left as they are
   */
  public record Result(long resealed, List<String> unreadable) {}

  public KeyRotation(Connection connection, Keyring keys) {
    this.connection = connection;
    this.keys = keys;
  }

  /** Refuses keys that a node could not start with. */
  public void requireKeys() throws SQLException {
    Optional.ofNullable(checks()).ifPresent(keys::requireOpensAll);
  }

  public Result run() throws SQLException {
    storeChecks(keys.checksIncludingMaster(checks()));
    for (Table table : Table.allIn(connection)) {
      for (String column : table.columnNames()) {
        if (column.startsWith("sealed_")) {
          reseal(table, column, id -> id);
        } else if (table.name().equals("used_key") && column.equals("object_id")) {
          reseal(table, column, id -> STORED_RESPONSE); // Most are unencrypted ids.
        }
      }
    }
    storeChecks(keys.newCheck());
    return new Result(resealed, List.copyOf(unreadable));
  }

  private void reseal(Table table, String column, UnaryOperator<String> ownerOf)
      throws SQLException {
    // A node may have changed the value since it was read, so the update checks the old value. A
    // node may also hold a stale copy of the row, so the update raises the row's version.
    String swap =
        "update %s set %s = ?%s where id = ? and %s = ?"
            .formatted(
                table.name(),
                column,
                table.columnNames().contains("row_version")
                    ? ", row_version = row_version + 1"
                    : "",
                column);
    Table values = table.with(List.of(Table.ID, column));
    try (var statement = connection.prepareStatement(swap)) {
      List<ArrayNode> page = List.of();
      do {
        page = values.pageAfter(page, connection);
        for (ArrayNode row : page) {
          String id = row.get(0).asText();
          String owner = ownerOf.apply(id);
          String sealed = row.get(1).asText("");
          if (sealed.isEmpty() || keys.isUnderMaster(owner, sealed)) {
            continue;
          }
          Optional<byte[]> value = keys.open(owner, sealed);
          if (value.isPresent()) {
            statement.setString(1, keys.seal(owner, value.get()));
            statement.setString(2, id);
            statement.setString(3, sealed);
            resealed += statement.executeUpdate();
          } else if (owner.equals(id)) {
            unreadable.add(table.name() + "." + column + " of " + id);
          }
        }
      } while (!page.isEmpty());
    }
  }

  private @Nullable String checks() throws SQLException {
    try (var statement = connection.createStatement();
        var row = statement.executeQuery("select " + CHECKS + " from installation")) {
      return row.next() ? row.getString(1) : null;
    }
  }

  private void storeChecks(String checks) throws SQLException {
    try (var statement =
        connection.prepareStatement("update installation set " + CHECKS + " = ?")) {
      statement.setString(1, checks);
      statement.executeUpdate();
    }
  }
}
