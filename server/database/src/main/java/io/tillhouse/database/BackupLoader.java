package io.tillhouse.database;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Inserts a backup's rows in batches. Table and column names in the file are only matched against
 * the database's own, and never go into SQL themselves.
 */
final class BackupLoader implements BackupFile.Rows {

  private final Connection connection;
  private final List<Table> tables;
  private final List<JsonNode> waiting = new ArrayList<>();
  private @Nullable Table current;

  BackupLoader(Connection connection) throws SQLException {
    this.connection = connection;
    this.tables = Table.allIn(connection);
  }

  /** Deletes the rows that migrations inserted, because the backup has its own copy of them. */
  void emptyTables() throws SQLException {
    try (var statement = connection.createStatement()) {
      for (int i = tables.size() - 1; i >= 0; i--) {
        statement.execute("delete from " + tables.get(i).name());
      }
    }
  }

  @Override
  public void take(String table, List<String> columns, JsonNode row) throws SQLException {
    if (current == null
        || !current.name().equals(table)
        || waiting.size() == current.rowsAtOnce()) {
      flush();
      current =
          tables.stream()
              .filter(known -> known.name().equals(table))
              .findFirst()
              .orElseThrow(
                  () ->
                      new UnusableDataException("The backup's schema has no table " + table + "."))
              .with(columns);
    }
    waiting.add(row);
  }

  void flush() throws SQLException {
    if (current == null) {
      return;
    }
    List<Column> columns = current.columns();
    String insert =
        "insert into %s (%s) values (%s)"
            .formatted(
                current.name(),
                String.join(", ", current.columnNames()),
                String.join(", ", Collections.nCopies(columns.size(), "?")));
    try (var statement = connection.prepareStatement(insert)) {
      for (JsonNode row : waiting) {
        for (int i = 0; i < columns.size(); i++) {
          columns.get(i).bind(statement, i + 1, row.get(i));
        }
        statement.addBatch();
      }
      statement.executeBatch();
    }
    waiting.clear();
  }
}
