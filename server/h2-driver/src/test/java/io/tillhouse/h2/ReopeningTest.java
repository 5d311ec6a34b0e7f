package io.tillhouse.h2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.h2.engine.Database;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** H2 has closed its file, as it does when a write fails. */
@Timeout(value = 1, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReopeningTest {
  @TempDir Path folder;

  /** An SQL function that stands for a call whose thread is held up during a shutdown. */
  public static final class SlowCall {
    static final CompletableFuture<Void> BEGUN = new CompletableFuture<>();
    static final CompletableFuture<Void> GO_ON = new CompletableFuture<>();

    /** Ends with H2's check for a shutdown, and has it find one under way. */
    public static void run(Connection connection) throws SQLException {
      Database database = databaseOf(connection);
      BEGUN.complete(null);
      GO_ON.join();
      database.setPowerOffCount(1);
      database.checkPowerOff();
    }
  }

  @Test
  void aLateCallOnTheOldDatabaseDoesNotLockOthersOutOfTheNewOne() throws Exception {
    try (Connection old = connect()) {
      run(old, "create alias slow for '%s.run'".formatted(SlowCall.class.getName()));
      var slow = new FutureTask<>(() -> run(old, "select slow()"));
      Database failing = databaseOf(old);
      new Thread(slow).start();
      SlowCall.BEGUN.join();
      failing.shutdownImmediately();
      var reopening = new FutureTask<>(this::connect);
      var thread = new Thread(reopening);
      thread.start();
      while (!reopening.isDone() && thread.getState() != Thread.State.WAITING) {
        Thread.yield();
      }

      SlowCall.GO_ON.complete(null);

      assertThatThrownBy(slow::get).hasMessageContaining("H2 cannot write its file");
      try (Connection first = reopening.get();
          Connection second = connect()) {
        assertThat(databaseOf(second)).isSameAs(databaseOf(first)).isNotSameAs(failing);
      }
    }
  }

  /** Calls on a result set do not pass through the driver, so it cannot wait for them. */
  @Test
  void aDatabaseThatALateCallHasTakenOffTheListIsOpenedAgain() throws SQLException {
    try (Connection old = connect()) {
      Database failed = databaseOf(old);
      failed.shutdownImmediately();
      try (Connection first = connect()) {
        run(first, "create table note (id int)");
        failed.setPowerOffCount(1);
        assertThatThrownBy(failed::checkPowerOff).hasMessageContaining("has been closed");

        try (Connection second = connect()) {
          assertThat(run(second, "select * from note")).isTrue();
          assertThat(first.isValid(1)).isFalse();
        }
      }
    }
  }

  @Test
  void aNewConnectionOpensTheFileAgainThoughNoCallHasFailed() throws SQLException {
    try (Connection idle = connect()) {
      run(idle, "create table note (id int)");
      databaseOf(idle).getStore().getMvStore().closeImmediately();

      try (Connection next = connect()) {
        assertThat(run(next, "select * from note")).isTrue();
        assertThat(idle.isValid(1)).isFalse();
      }
    }
  }

  /** A reader that notices a shutdown takes the database's monitor, and waits for the writer. */
  @Test
  void aFailedWriteDoesNotWaitForTheDatabasesMonitor() throws SQLException {
    try (Connection reader = connect()) {
      Database database = databaseOf(reader);

      synchronized (database) {
        assertThat(CompletableFuture.runAsync(() -> failAWrite(database)))
            .failsWithin(Duration.ofSeconds(20))
            .withThrowableOfType(ExecutionException.class)
            .withCauseInstanceOf(MVStoreException.class);
      }
    }
  }

  @Test
  void anotherSessionsFailedWriteLosesThisConnectionToo() throws SQLException {
    try (Connection reader = connect()) {
      Database database = databaseOf(reader);
      assertThatThrownBy(() -> failAWrite(database)).isInstanceOf(MVStoreException.class);

      assertThatExceptionOfType(SQLException.class)
          .isThrownBy(() -> run(reader, "select 1"))
          .withMessage("H2 cannot write its file: No space left")
          .extracting(SQLException::getSQLState)
          .isEqualTo("08006");
    }
  }

  @Test
  void aTransactionThatWasOpenWhenTheFileClosedIsNotAcknowledged() throws SQLException {
    try (Connection writer = connect()) {
      run(writer, "create table note (id int)");
      writer.setAutoCommit(false);
      run(writer, "insert into note values 1");
      databaseOf(writer).shutdownImmediately();

      assertThatExceptionOfType(SQLException.class)
          .isThrownBy(writer::commit)
          .extracting(SQLException::getSQLState)
          .isEqualTo("08006");
    }
  }

  private static void failAWrite(Database database) {
    MVStoreException failure =
        DataUtils.newMVStoreException(
            DataUtils.ERROR_WRITING_FAILED, "Writing failed", new IOException("No space left"));
    database.getStore().getMvStore().panic(failure);
  }

  private static Database databaseOf(Connection connection) throws SQLException {
    return ((SessionLocal) connection.unwrap(JdbcConnection.class).getSession()).getDatabase();
  }

  private Connection connect() throws SQLException {
    String url = "jdbc:one-writer:h2:file:" + folder.resolve("live") + ";WRITE_DELAY=0";
    return new OneWriterDriver().connect(url, new Properties());
  }

  private static boolean run(Connection connection, String sql) throws SQLException {
    try (var statement = connection.createStatement()) {
      return statement.execute(sql);
    }
  }
}
