package io.tillhouse.sandbox.store;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.sandbox.wire.Json;
import io.tillhouse.sandbox.wire.SquareError;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Rows by id, oldest first. JSON rows are copied when they are stored and read, so a row changes
 * only through {@link #put}.
 */
public final class Table<T> {
  interface Changes {
    void record(String id, @Nullable JsonNode value);
  }

  private final String name;
  private final Class<T> type;
  private final Map<String, Object> rows;
  private final Changes changes;

  Table(String name, Class<T> type, Map<String, Object> rows, Changes changes) {
    this.name = name;
    this.type = type;
    this.rows = rows;
    this.changes = changes;
  }

  public Optional<T> find(String id) {
    return Optional.ofNullable(rows.get(id)).map(this::read);
  }

  /** Returns the row, or throws Square's 404 error. */
  public T get(String id) {
    return find(id).orElseThrow(() -> SquareError.notFound(name, id));
  }

  public List<T> all() {
    return rows.values().stream().map(this::read).toList();
  }

  public List<String> ids() {
    return List.copyOf(rows.keySet());
  }

  public int size() {
    return rows.size();
  }

  public T put(String id, T row) {
    Object kept = row instanceof JsonNode json ? json.deepCopy() : row;
    rows.put(id, kept);
    changes.record(id, Json.tree(kept));
    return row;
  }

  public void remove(String id) {
    if (rows.remove(id) != null) {
      changes.record(id, null);
    }
  }

  public void keepNewest(int count) {
    while (rows.size() > count) {
      remove(rows.keySet().iterator().next());
    }
  }

  public void clear() {
    keepNewest(0);
  }

  /** A row restored from the journal is still JSON, whatever the table's type. */
  private T read(Object row) {
    if (row instanceof JsonNode json) {
      return type.isInstance(json) ? type.cast(json.deepCopy()) : Json.convert(json, type);
    }
    return type.cast(row);
  }
}
