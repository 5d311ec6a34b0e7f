package io.tillhouse.catalog.imports;

import io.tillhouse.catalog.imports.file.Column;
import io.tillhouse.catalog.imports.file.Row;
import io.tillhouse.payments.json.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * What the earlier rows of a file have named. By this a repeated row is known in any batch, after a
 * crash, and in a dry run, which leaves no other trace of the first.
 */
final class EarlierRows {
  private final ImportJob job;
  private final ImportKeys keys;
  private final Map<String, ImportKey> known = new HashMap<>();
  private final Map<String, String> idsByName = new HashMap<>();
  private final List<ImportKey> added = new ArrayList<>();

  EarlierRows(ImportJob job, ImportKeys keys) {
    this.job = job;
    this.keys = keys;
  }

  static String digestOf(@Nullable Object... values) {
    return DigestUtils.sha256Hex(Json.write(values)).substring(0, 32);
  }

  /** Looks names up in earlier batches, for {@link #naming}. */
  void load(Stream<String> names) {
    keys.withIds(names.distinct().map(this::idOf).toList())
        .forEach(key -> known.put(key.id(), key));
  }

  Optional<ImportKey> naming(String name) {
    return Optional.ofNullable(known.get(idOf(name)));
  }

  /**
   * Whether an earlier row has said the same about this name. If the two differ, the later one is
   * refused. Applying both would change the same field back and forth on every run.
   */
  boolean isRepeated(String name, String digest, Column column) {
    Optional<ImportKey> first = naming(name);
    if (first.isPresent() && !first.get().digest().equals(digest)) {
      throw column.refuse(
          "is also in row %d, which has other values or was rejected. Keep one of the two rows."
              .formatted(first.get().firstRow()));
    }
    return first.isPresent();
  }

  void note(String name, Row row, String digest) {
    ImportKey key = new ImportKey(idOf(name), job, row.number(), digest);
    if (known.putIfAbsent(key.id(), key) == null) {
      added.add(key);
    }
  }

  void keepForLaterBatches() {
    keys.appendAll(added);
  }

  private String idOf(String name) {
    return idsByName.computeIfAbsent(name, unseen -> digestOf(job.id(), name));
  }
}
