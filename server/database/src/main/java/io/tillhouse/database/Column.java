package io.tillhouse.database;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.Locale;

/** A column, whose values are read as the same JSON from H2 and from PostgreSQL. */
record Column(String name, Kind kind) {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  enum Kind {
    TEXT,
    NUMBER,
    FLAG,
    TIME,
    DATE,
    BYTES
  }

  static Column of(String name, int sqlType) {
    Kind kind =
        switch (sqlType) {
          case Types.VARCHAR -> Kind.TEXT;
          case Types.INTEGER, Types.BIGINT -> Kind.NUMBER;
          case Types.BOOLEAN, Types.BIT -> Kind.FLAG;
          case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> Kind.TIME;
          case Types.DATE -> Kind.DATE;
          case Types.BINARY, Types.VARBINARY -> Kind.BYTES;
          default ->
              throw new UnusableDataException(
                  "The column " + name + " has a type that no backup holds.");
        };
    return new Column(name.toLowerCase(Locale.ROOT), kind);
  }

  JsonNode read(ResultSet row, int index) throws SQLException {
    if (row.getObject(index) == null) {
      return JSON.nullNode();
    }
    return switch (kind) {
      case TEXT -> JSON.textNode(row.getString(index));
      case NUMBER -> JSON.numberNode(row.getLong(index));
      case FLAG -> JSON.booleanNode(row.getBoolean(index));
      case TIME -> JSON.textNode(row.getObject(index, OffsetDateTime.class).toInstant().toString());
      case DATE -> JSON.textNode(row.getObject(index, LocalDate.class).toString());
      case BYTES -> JSON.textNode(Base64.getEncoder().encodeToString(row.getBytes(index)));
    };
  }

  void bind(PreparedStatement statement, int index, JsonNode value) throws SQLException {
    if (value.isNull()) {
      statement.setObject(index, null);
      return;
    }
    statement.setObject(
        index,
        switch (kind) {
          case TEXT -> value.asText();
          case NUMBER -> Long.valueOf(value.asText());
          case FLAG -> value.asBoolean();
          case TIME -> OffsetDateTime.parse(value.asText());
          case DATE -> LocalDate.parse(value.asText());
          case BYTES -> Base64.getDecoder().decode(value.asText());
        });
  }
}
