package io.tillhouse.database;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/**
 * A table as the database's metadata describes it, so that there is no list of tables to update
 * after a migration.
 */
record Table(String name, List<Column> columns) {
  static final String ID = "id";

  /**
   * Pages are small because a row can hold a webhook's body, and both drivers keep a whole result
   * in memory.
   */
  private static final int PAGE = 200;

  /** For a table with a binary column, in which every row is large. */
  private static final int PAGE_WITH_BYTES = 16;

  /**
   * Returns the application's tables, ordered so that each follows the tables that it refers to.
   */
  static List<Table> allIn(Connection connection) throws SQLException {
    var ordered = new LinkedHashSet<String>();
    for (String name : namesIn(connection)) {
      addAfterParents(connection, name, ordered);
    }
    ordered.remove(Schema.HISTORY);
    var tables = new ArrayList<Table>();
    for (String name : ordered) {
      tables.add(describe(connection, name.toLowerCase(Locale.ROOT)));
    }
    return tables;
  }

  /** Returns the names of all the tables in the schema, as the database spells them. */
  static Set<String> namesIn(Connection connection) throws SQLException {
    return valuesOf(
        "TABLE_NAME",
        connection
            .getMetaData()
            .getTables(
                connection.getCatalog(), connection.getSchema(), "%", new String[] {"TABLE"}));
  }

  List<String> columnNames() {
    return columns.stream().map(Column::name).toList();
  }

  /** How many rows to hold in memory. */
  int rowsAtOnce() {
    return hasBytes() ? PAGE_WITH_BYTES : PAGE;
  }

  boolean hasBytes() {
    return columns.stream().anyMatch(column -> column.kind() == Column.Kind.BYTES);
  }

  /** The same table with just these columns, in this order. */
  Table with(List<String> names) {
    return new Table(name, names.stream().map(this::column).toList());
  }

  /**
   * Returns the next page of rows, in order of id. Pass an empty page to get the first one. An
   * empty result means that there are no more rows.
   */
  List<ArrayNode> pageAfter(List<ArrayNode> page, Connection connection) throws SQLException {
    String query =
        "select %s from %s %s order by id fetch first %d rows only"
            .formatted(
                String.join(", ", columnNames()),
                name,
                page.isEmpty() ? "" : "where id > ?",
                rowsAtOnce());
    try (var statement = connection.prepareStatement(query)) {
      if (!page.isEmpty()) {
        column(ID).bind(statement, 1, page.get(page.size() - 1).get(columnNames().indexOf(ID)));
      }
      var next = new ArrayList<ArrayNode>();
      try (var rows = statement.executeQuery()) {
        while (rows.next()) {
          ArrayNode row = JsonNodeFactory.instance.arrayNode();
          for (int i = 0; i < columns.size(); i++) {
            row.add(columns.get(i).read(rows, i + 1));
          }
          next.add(row);
        }
      }
      return next;
    }
  }

  private Column column(String wanted) {
    return columns.stream()
        .filter(column -> column.name().equals(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                new UnusableDataException("The table " + name + " has no column " + wanted + "."));
  }

  private static void addAfterParents(Connection connection, String name, Set<String> ordered)
      throws SQLException {
    if (ordered.contains(name)) {
      return;
    }
    var keys =
        connection
            .getMetaData()
            .getImportedKeys(connection.getCatalog(), connection.getSchema(), name);
    for (String parent : valuesOf("PKTABLE_NAME", keys)) {
      if (!parent.equals(name)) {
        addAfterParents(connection, parent, ordered);
      }
    }
    ordered.add(name);
  }

  private static Table describe(Connection connection, String name) throws SQLException {
    try (var statement = connection.createStatement();
        var none = statement.executeQuery("select * from " + name + " where 1 = 0")) {
      var shape = none.getMetaData();
      var columns = new ArrayList<Column>();
      for (int i = 1; i <= shape.getColumnCount(); i++) {
        columns.add(Column.of(shape.getColumnName(i), shape.getColumnType(i)));
      }
      return new Table(name, List.copyOf(columns));
    }
  }

  private static Set<String> valuesOf(String column, ResultSet rows) throws SQLException {
    try (rows) {
      var values = new TreeSet<String>();
      while (rows.next()) {
        values.add(rows.getString(column));
      }
      return values;
    }
  }
}
