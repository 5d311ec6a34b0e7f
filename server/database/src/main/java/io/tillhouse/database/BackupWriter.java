package io.tillhouse.database;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/**
 * Writes a {@link BackupFile}: a snapshot of the whole database, taken while other connections go
 * on writing.
 */
public final class BackupWriter {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Connection connection;
  private final Zipped out;
  private long rows;

  private BackupWriter(Connection connection, Zipped out) {
    this.connection = connection;
    this.out = out;
  }

  /** Closes the stream. Restores the connection's settings, because it may belong to a pool. */
  public static void write(Connection connection, Instant now, OutputStream stream)
      throws SQLException, IOException {
    int isolation = connection.getTransactionIsolation();
    LongWork.mark(connection, true);
    try (var zipped = new Zipped(stream)) {
      beginSnapshot(connection);
      new BackupWriter(connection, zipped).writeAll(now);
    } finally {
      connection.rollback();
      connection.setAutoCommit(true);
      connection.setTransactionIsolation(isolation);
      LongWork.mark(connection, false);
    }
  }

  private static void beginSnapshot(Connection connection) throws SQLException {
    connection.setAutoCommit(false);
    if (Dialect.of(connection) == Dialect.H2) {
      // At a lower isolation level, H2 takes a separate snapshot of each table as it is first read.
      connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
      return;
    }
    // JDBC's own call would set the session's level, which a pooler passes on to other clients.
    try (var statement = connection.createStatement()) {
      statement.execute("set transaction isolation level repeatable read");
    }
  }

  private void writeAll(Instant now) throws SQLException, IOException {
    line(
        JSON.createObjectNode()
            .put(BackupFile.MARK, BackupFile.FORMAT)
            .put("schema", Schema.versionOf(connection))
            .put("made_at", now.toString()));
    for (Table table : Table.allIn(connection)) {
      writeTable(table);
    }
    line(JSON.createObjectNode().put("rows", rows));
  }

  private void writeTable(Table table) throws SQLException, IOException {
    line(
        JSON.createObjectNode().put("table", table.name()).putPOJO("columns", table.columnNames()));
    out.searchForRepeats(!table.hasBytes());
    List<ArrayNode> page = List.of();
    do {
      page = table.pageAfter(page, connection);
      for (ArrayNode row : page) {
        line(row);
      }
      rows += page.size();
    } while (!page.isEmpty());
  }

  private void line(JsonNode value) throws IOException {
    out.write(JSON.writeValueAsBytes(value));
    out.write('\n');
  }

  private static final class Zipped extends GZIPOutputStream {
    Zipped(OutputStream stream) throws IOException {
      super(stream, 1 << 16);
    }

    /** Most files are compressed already, and the search would take most of the backup's time. */
    void searchForRepeats(boolean wanted) {
      def.setStrategy(wanted ? Deflater.DEFAULT_STRATEGY : Deflater.HUFFMAN_ONLY);
    }
  }
}
