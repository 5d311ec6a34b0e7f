package io.tillhouse.catalog.imports.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tillhouse.payments.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Collects rows as chunks of JSON. A chunk is small enough to apply in one short transaction, and
 * for a backup to hold 200 of them in memory.
 */
public final class RowChunks {
  private static final int MAX_ROWS = 500_000;
  private static final int MAX_BYTES = 64 << 20;
  private static final int ROWS_IN_A_CHUNK = 250;
  private static final int FULL_CHUNK = 48 << 10;

  /** UTF-8 takes half the memory of a string that has one character beyond Latin-1. */
  private final List<byte[]> full = new ArrayList<>();

  private final StringBuilder open = new StringBuilder();
  private int rowsInOpen;
  private int rows;
  private long bytes;

  public static List<Row> rowsIn(String chunk) {
    return List.of(Json.read(chunk, Row[].class));
  }

  public void add(Row row) {
    if (++rows > MAX_ROWS) {
      throw FileErrors.tooLarge("has more than 500,000 rows.");
    }
    open.append(rowsInOpen++ == 0 ? '[' : ',').append(Json.write(row));
    if (rowsInOpen == ROWS_IN_A_CHUNK || open.length() >= FULL_CHUNK) {
      close();
    }
  }

  public int rows() {
    return rows;
  }

  public Stream<String> chunks() {
    if (rowsInOpen > 0) {
      close();
    }
    return full.stream().map(chunk -> new String(chunk, UTF_8));
  }

  private void close() {
    byte[] chunk = open.append(']').toString().getBytes(UTF_8);
    bytes += chunk.length;
    if (bytes > MAX_BYTES) {
      throw FileErrors.tooLarge("unpacks to more text than an import can hold.");
    }
    full.add(chunk);
    open.setLength(0);
    rowsInOpen = 0;
  }
}
