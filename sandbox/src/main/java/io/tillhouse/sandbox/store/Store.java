package io.tillhouse.sandbox.store;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.sandbox.wire.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The tables of one owner, such as a seller. They may be read and written only inside a {@link
 * #step}, and only one step runs at a time.
 */
public final class Store {
  private final String scope;
  private final Journal journal;
  private final Map<String, Map<String, Object>> tables = new HashMap<>();
  private final List<Change> unsaved = new ArrayList<>();

  Store(String scope, Journal journal) {
    this.scope = scope;
    this.journal = journal;
  }

  /**
   * Runs the work under the store's lock, and saves its writes as one journal line. Nothing is
   * rolled back if the work throws, so validate before writing.
   */
  public synchronized <T> T step(Supplier<T> work) {
    try {
      return work.get();
    } finally {
      if (!unsaved.isEmpty()) {
        journal.append(List.copyOf(unsaved));
        unsaved.clear();
      }
    }
  }

  public void run(Runnable work) {
    step(
        () -> {
          work.run();
          return true;
        });
  }

  public <T> Table<T> table(String name, Class<T> type) {
    if (!Thread.holdsLock(this)) {
      throw new IllegalStateException("Table " + name + " was opened outside a step");
    }
    return new Table<>(
        name, type, rows(name), (id, value) -> unsaved.add(new Change(scope, name, id, value)));
  }

  /** This may be called outside a step, and costs far less than opening the table. */
  public synchronized boolean hasRows(String table) {
    return !rows(table).isEmpty();
  }

  void restore(Change change) {
    JsonNode value = change.value();
    if (value == null || value.isNull()) {
      rows(change.table()).remove(change.id());
    } else {
      rows(change.table()).put(change.id(), value);
    }
  }

  List<Change> restoredRows() {
    List<Change> all = new ArrayList<>();
    tables.forEach(
        (table, rows) ->
            rows.forEach((id, row) -> all.add(new Change(scope, table, id, Json.tree(row)))));
    return all;
  }

  private Map<String, Object> rows(String table) {
    return tables.computeIfAbsent(table, name -> new LinkedHashMap<>());
  }
}
