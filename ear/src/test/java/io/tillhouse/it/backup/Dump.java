package io.tillhouse.it.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.database.BackupFile;
import io.tillhouse.database.Keyring;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;

/** The rows of a backup, by table and id. */
public record Dump(Map<String, Map<String, ObjectNode>> tables) {
  /** The columns that a restore changes on purpose, and those that a new master key changes. */
  private static final String RESTORE_CHANGES =
      "provider_account\\.(behind|backed_up_at|restored_at|due_at|leased_until|tries)"
          + "|.*\\.(sends|last_sent_at|row_version|sealed_.*|master_key_check)|used_key\\.object_id";

  private static final Map<String, List<String>> MERGED_SUMS =
      Map.of("taking", List.of("payments", "taken", "refunded"), "subtotal", List.of("amount"));

  public static Dump of(Path file) throws IOException, SQLException {
    var tables = new TreeMap<String, Map<String, ObjectNode>>();
    BackupFile.read(
        file,
        (table, columns, values) -> {
          ObjectNode row = JsonNodeFactory.instance.objectNode();
          columns.forEach(column -> row.set(column, values.get(columns.indexOf(column))));
          tables.computeIfAbsent(table, name -> new HashMap<>()).put(row.path("id").asText(), row);
        });
    return new Dump(tables);
  }

  static SecretKey key(String base64) {
    return new SecretKeySpec(Base64.getDecoder().decode(base64.strip()), "AES");
  }

  /** Writes a copy of a backup whose text is edited, but which is still a valid gzip file. */
  static Path edited(Path file, Path copy, UnaryOperator<String> edit) throws IOException {
    try (var in = new GZIPInputStream(Files.newInputStream(file));
        var out = new GZIPOutputStream(Files.newOutputStream(copy))) {
      out.write(edit.apply(new String(in.readAllBytes(), UTF_8)).getBytes(UTF_8));
    }
    return copy;
  }

  Stream<ObjectNode> rows(String table) {
    return tables.getOrDefault(table, Map.of()).values().stream();
  }

  long sum(String table, String column) {
    return rows(table).mapToLong(row -> row.path(column).asLong()).sum();
  }

  /**
   * Like {@link #assertHolds}, but for a server that has run since the restore, and so may have
   * merged its partial sums.
   */
  public void assertHoldsOnceStarted(Dump earlier) {
    var unmerged = new TreeMap<>(earlier.tables);
    unmerged.keySet().removeAll(MERGED_SUMS.keySet());
    assertHolds(new Dump(unmerged));
    MERGED_SUMS.forEach(
        (table, columns) ->
            columns.forEach(
                column ->
                    assertThat(sum(table, column))
                        .as("%s.%s", table, column)
                        .isEqualTo(earlier.sum(table, column))
                        .isPositive()));
  }

  /**
   * Asserts that every row of the earlier dump is unchanged in this dump, which may have more
   * tables and columns.
   */
  void assertHolds(Dump earlier) {
    earlier.tables.forEach(
        (table, rows) -> {
          assertThat(tables.get(table)).as(table).containsOnlyKeys(rows.keySet());
          rows.forEach((id, row) -> assertSame(table, row, tables.get(table).get(id)));
        });
  }

  /**
   * Returns the columns, whatever their names, that hold a value which this master key decrypts.
   */
  Set<String> columnsOpenedBy(String masterKey) {
    var keys = new Keyring(key(masterKey), Optional.empty());
    var opened = new TreeSet<String>();
    for (String table : tables.keySet()) {
      for (ObjectNode row : rows(table).toList()) {
        List<String> owners =
            List.of(row.path("id").asText(), "Idempotent-Replayed", "installation");
        row.forEachEntry(
            (column, value) -> {
              if (owners.stream().anyMatch(owner -> keys.open(owner, value.asText()).isPresent())) {
                opened.add(table + "." + column);
              }
            });
      }
    }
    return opened;
  }

  private static void assertSame(String table, JsonNode was, JsonNode is) {
    was.forEachEntry(
        (column, value) -> {
          if (!(table + "." + column).matches(RESTORE_CHANGES)) {
            assertThat(is.path(column))
                .as("%s.%s of %s", table, column, was.path("id"))
                .isEqualTo(value);
          }
        });
  }
}
