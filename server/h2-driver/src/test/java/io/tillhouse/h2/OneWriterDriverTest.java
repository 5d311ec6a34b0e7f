package io.tillhouse.h2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OneWriterDriverTest {
  private static final int TABLES = 12;
  private static final int WRITERS = 8;
  private static final int KILLS = 60;
  private static final Duration SOON = Duration.ofSeconds(20);

  @TempDir Path folder;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private Connection first;

  @BeforeEach
  void makeTables() throws SQLException {
    first = connect();
    for (int table = 0; table < TABLES; table++) {
      run(first, "create table t%d (id uuid primary key, writer int)".formatted(table));
    }
  }

  @AfterEach
  void close() throws SQLException {
    threads.shutdown();
    first.close();
  }

  /** A copy of the file between two saves is just what a kill at that moment would leave. */
  @Test
  void aKillAtAnyMomentLeavesOnlyWholeTransactions() throws Exception {
    var session = (SessionLocal) first.unwrap(JdbcConnection.class).getSession();
    MVStore store = session.getDatabase().getStore().getMvStore();
    var done = new AtomicBoolean();
    var commits = new Semaphore(0);
    List<Future<Void>> writers =
        IntStream.range(0, WRITERS)
            .mapToObj(i -> threads.submit(writer(i, done, commits)))
            .toList();
    List<Path> copies = new ArrayList<>();
    for (int kill = 0; kill < KILLS; kill++) {
      commits.drainPermits();
      commits.acquire();
      Path copy = folder.resolve("killed" + kill);
      store.executeFilestoreOperation(() -> copyTo(copy));
      copies.add(copy);
    }
    done.set(true);
    for (Future<Void> writer : writers) {
      writer.get();
    }

    for (Path copy : copies) {
      try (Connection reopened = DriverManager.getConnection("jdbc:h2:file:" + copy)) {
        long whole = count(reopened, 0);
        assertThat(whole).isPositive();
        for (int table = 1; table < TABLES; table++) {
          assertThat(count(reopened, table)).as("t%d in %s", table, copy).isEqualTo(whole);
        }
      }
    }
  }

  @Test
  void aKillAfterACommitKeepsItWhenFreedSpaceIsReused() throws Exception {
    run(first, "set retention_time 0");
    run(first, "create table note (id int primary key, text varchar)");
    for (int rows = 1; rows <= KILLS; rows++) {
      run(first, "merge into note values (%d, space(%d))".formatted(rows % 5, rows * 7919 % 12000));
      insert(first, 0, 1);
      Path copy = folder.resolve("killed" + rows);
      copyTo(copy);

      try (Connection reopened = DriverManager.getConnection("jdbc:h2:file:" + copy)) {
        assertThat(count(reopened, 0)).isEqualTo(rows);
      }
    }
  }

  @Test
  void aReadDoesNotWaitForTheWriter() throws Exception {
    first.setAutoCommit(false);
    insert(first, 0, 1);
    try (Connection reader = connect()) {
      assertThat(threads.submit(() -> count(reader, 0))).succeedsWithin(SOON).isEqualTo(0L);
    }
  }

  @Test
  void aRowLockIsAWrite() throws Exception {
    insert(first, 0, 1);
    first.setAutoCommit(false);
    run(first, "select * from t0 for update");
    try (Connection second = connect()) {
      var waiting = new FutureTask<>(() -> insert(second, 1, 2));
      var thread = new Thread(waiting);
      thread.start();
      while (!waiting.isDone() && thread.getState() != Thread.State.TIMED_WAITING) {
        Thread.onSpinWait();
      }
      assertThat(waiting).isNotDone();

      first.commit();

      assertThat(waiting).succeedsWithin(SOON).isEqualTo(1);
    }
  }

  @Test
  void oneThreadMayWriteOnTwoConnections() throws Exception {
    first.setAutoCommit(false);
    insert(first, 0, 1);
    try (Connection second = connect()) {
      insert(second, 1, 1);
      first.commit();

      assertThat(threads.submit(() -> insert(second, 0, 2))).succeedsWithin(SOON);
    }
  }

  @Test
  void theTurnPassesOnHoweverATransactionEnds() throws Exception {
    assertThatThrownBy(() -> run(first, "insert into t0 values (null, 1)"))
        .isInstanceOf(SQLException.class);
    try (Connection closed = connect();
        Connection timedOut = connect()) {
      timedOut.setAutoCommit(false);
      insert(timedOut, 0, 2);
      threads.submit(() -> run(timedOut, "rollback")).get();
      closed.setAutoCommit(false);
      insert(closed, 0, 3);
    }

    assertThat(threads.submit(() -> insert(first, 0, 4))).succeedsWithin(SOON);
    assertThat(count(first, 0)).isOne();
  }

  private Callable<Void> writer(int number, AtomicBoolean done, Semaphore commits) {
    return () -> {
      try (Connection connection = connect()) {
        connection.setAutoCommit(false);
        while (!done.get()) {
          for (int table = 0; table < TABLES; table++) {
            insert(connection, table, number);
          }
          connection.commit();
          commits.release();
        }
      }
      return null;
    };
  }

  private void copyTo(Path name) {
    try {
      Files.copy(folder.resolve("live.mv.db"), Path.of(name + ".mv.db"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Connection connect() throws SQLException {
    String url = "jdbc:one-writer:h2:file:" + folder.resolve("live") + ";WRITE_DELAY=0";
    return new OneWriterDriver().connect(url, new Properties());
  }

  private static int insert(Connection connection, int table, int writer) throws SQLException {
    String sql = "insert into t%d values (random_uuid(), ?)".formatted(table);
    try (var statement = connection.prepareStatement(sql)) {
      statement.setInt(1, writer);
      return statement.executeUpdate();
    }
  }

  private static boolean run(Connection connection, String sql) throws SQLException {
    try (var statement = connection.createStatement()) {
      return statement.execute(sql);
    }
  }

  private static long count(Connection connection, int table) throws SQLException {
    try (var statement = connection.createStatement();
        var rows = statement.executeQuery("select count(writer) from t" + table)) {
      rows.next();
      return rows.getLong(1);
    }
  }
}
