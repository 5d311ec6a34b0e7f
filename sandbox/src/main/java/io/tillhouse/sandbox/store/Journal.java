package io.tillhouse.sandbox.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.sandbox.wire.Json;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The append-only file that holds all of the sandbox's state. One line holds all the changes of one
 * step, so a process that is killed during a write loses that whole step. There is no fsync,
 * because the aim is to survive {@code kill -9}, not a power cut.
 */
public final class Journal implements AutoCloseable {
  private final Map<String, Store> scopes = new LinkedHashMap<>();
  private final FileChannel lock;
  private final OutputStream out;

  public Journal(Path directory) throws IOException {
    Files.createDirectories(directory);
    lock = claim(directory);
    Path file = directory.resolve("journal.jsonl");
    if (Files.exists(file)) {
      replay(file);
      compact(file);
    }
    // This is not a FileChannel, because interrupting one writer would close it for all threads.
    out = new FileOutputStream(file.toFile(), true);
  }

  public synchronized Store store(String scope) {
    return scopes.computeIfAbsent(scope, name -> new Store(name, this));
  }

  public synchronized List<String> scopes() {
    return List.copyOf(scopes.keySet());
  }

  void append(List<Change> changes) {
    byte[] line = line(changes).getBytes(UTF_8);
    synchronized (this) {
      try {
        out.write(line);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Override
  public synchronized void close() throws IOException {
    out.close();
    lock.close();
  }

  private static FileChannel claim(Path directory) throws IOException {
    FileChannel channel =
        FileChannel.open(
            directory.resolve("journal.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (!tryLock(channel)) {
      channel.close();
      throw new IOException("another sandbox is using " + directory);
    }
    return channel;
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  private void replay(Path file) throws IOException {
    // Unlike Files.lines, this reader tolerates a multi-byte character that a kill cut in half.
    try (var reader =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
      reader
          .lines()
          .flatMap(line -> Json.parse(line).stream())
          .flatMap(JsonNode::valueStream)
          .map(change -> Json.convert(change, Change.class))
          .forEach(change -> store(change.scope()).restore(change));
    }
  }

  /**
   * Rewrites the file with only the current rows. This also drops an incomplete last line, which
   * would corrupt the next line to be appended.
   */
  private void compact(Path file) throws IOException {
    Path fresh = file.resolveSibling("journal.tmp");
    try (BufferedWriter writer = Files.newBufferedWriter(fresh)) {
      for (Store store : scopes.values()) {
        for (Change row : store.restoredRows()) {
          writer.append(line(List.of(row)));
        }
      }
    }
    Files.move(fresh, file, StandardCopyOption.ATOMIC_MOVE);
  }

  private static String line(List<Change> changes) {
    return Json.tree(changes) + "\n";
  }
}
