package io.tillhouse.database;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * A backup that has been read to its end and found whole. It is gzipped JSON, one value a line:
 *
 * <pre>
 * {"tillhouse_backup":1,"schema":"12","made_at":"2026-01-31T09:00:00Z"}
 * {"table":"tenant","columns":["id","name"]}
 * ["ten_01","Tide School"]
 * {"rows":1}
 * </pre>
 *
 * <p>A binary value is written in Base64.
 *
 * @param schema the version of the last migration that was applied to the backed-up database
 * @param keyChecks see {@link Keyring}
 */
public record BackupFile(
    Path path, String schema, Instant madeAt, long rows, List<String> keyChecks) {
  static final String MARK = "tillhouse_backup";
  static final int FORMAT = 1;

  private static final ObjectMapper JSON = new ObjectMapper();

  /** Receives each row of a backup, with its table's name and columns. */
  @FunctionalInterface
  public interface Rows {
    void take(String table, List<String> columns, JsonNode row) throws SQLException;
  }

  public static BackupFile check(Path path) throws IOException, SQLException {
    return read(path, (table, columns, row) -> {});
  }

  /**
   * Passes each row to the callback. Damage may show only at the end of the file, so the caller
   * must discard the rows if this throws.
   */
  public static BackupFile read(Path path, Rows each) throws IOException, SQLException {
    if (!Files.isRegularFile(path)) {
      throw new UnusableDataException("There is no file " + path + ".");
    }
    JsonNode header = MissingNode.getInstance();
    try (var file = Files.newInputStream(path);
        var lines = JSON.createParser(new GZIPInputStream(file, 1 << 16))) {
      header = next(lines);
      if (!header.has(MARK)) {
        throw foreign(path);
      }
      if (header.path(MARK).asInt() != FORMAT) {
        throw tooNew(path);
      }
      return readAfter(header, path, lines, each);
    } catch (EOFException | ZipException | JsonProcessingException | DateTimeParseException e) {
      boolean zippedAndCut = e instanceof EOFException && Files.size(path) > 0;
      throw header.has(MARK) || zippedAndCut ? damaged(path) : foreign(path);
    }
  }

  static UnusableDataException tooNew(Path path) {
    return new UnusableDataException(path + " was made by a newer Tillhouse than this one.");
  }

  static UnusableDataException damaged(Path path) {
    return new UnusableDataException(path + " is cut off or damaged.");
  }

  private static UnusableDataException foreign(Path path) {
    return new UnusableDataException(path + " is not a Tillhouse backup.");
  }

  private static BackupFile readAfter(JsonNode header, Path path, JsonParser lines, Rows each)
      throws IOException, SQLException {
    long rows = 0;
    var keyChecks = new ArrayList<String>();
    JsonNode line = next(lines);
    while (line.has("table")) {
      String table = line.path("table").asText();
      List<String> columns = line.path("columns").valueStream().map(JsonNode::asText).toList();
      for (line = next(lines);
          line.isArray() && line.size() == columns.size();
          line = next(lines)) {
        JsonNode check = line.path(columns.indexOf(KeyRotation.CHECKS));
        if (check.isTextual()) {
          keyChecks.add(check.asText());
        }
        each.take(table, columns, line);
        rows++;
      }
    }
    // Reading past the last line is also what makes gzip compare its checksum.
    if (line.path("rows").asLong(-1) != rows || !next(lines).isMissingNode()) {
      throw damaged(path);
    }
    Instant madeAt = Instant.parse(header.path("made_at").asText());
    return new BackupFile(path, header.path("schema").asText(), madeAt, rows, keyChecks);
  }

  private static JsonNode next(JsonParser lines) throws IOException {
    return lines.nextToken() == null ? MissingNode.getInstance() : JSON.readTree(lines);
  }
}
