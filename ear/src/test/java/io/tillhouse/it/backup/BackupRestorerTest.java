package io.tillhouse.it.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tillhouse.database.BackupFile;
import io.tillhouse.database.BackupRestorer;
import io.tillhouse.database.BackupWriter;
import io.tillhouse.database.KeyRotation;
import io.tillhouse.database.Keyring;
import io.tillhouse.database.Schema;
import io.tillhouse.database.UnusableDataException;
import io.tillhouse.launcher.node.Keys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Backup files that cannot be restored, and a key rotation that is interrupted. These tests need no
 * server.
 */
class BackupRestorerTest {
  private static final String NEW_KEY = Keys.base64(32);
  private static final Keyring OLD = new Keyring(Dump.key(Fixture.MASTER_KEY), Optional.empty());
  private static final Keyring NEW = new Keyring(Dump.key(NEW_KEY), Optional.empty());
  private static final Keyring BOTH = new Keyring(NEW.master(), Optional.of(OLD.master()));

  @TempDir Path folder;
  @AutoClose private Connection connection;
  private BackupRestorer restorer;
  private Path good;

  @BeforeEach
  void openAnEmptyDatabase() throws Exception {
    var database = new JdbcDataSource();
    database.setURL("jdbc:h2:mem:" + Keys.hex(8));
    connection = database.getConnection();
    restorer = new BackupRestorer(connection, new Schema(database, getClass().getClassLoader()));
    good = Fixture.all().get(0).backup();
  }

  @Test
  void aFileThatIsCutOrChangedAnywhereIsRefused() throws Exception {
    byte[] whole = Files.readAllBytes(good);
    Path bad = folder.resolve("bad");
    for (int at = whole.length - 1; at > 10; at -= at > whole.length - 12 ? 1 : whole.length / 20) {
      assertRefused(Files.write(bad, Arrays.copyOf(whole, at)), "is cut off or damaged");
    }
    whole[whole.length / 2] ^= 1;
    assertRefused(Files.write(bad, whole), "is cut off or damaged");
    assertRefused(edited(text -> text.substring(0, text.lastIndexOf("{\"rows\""))), "cut off");
    assertRefused(edited(text -> text.replaceFirst("\n\\[.*", "")), "cut off");
  }

  @Test
  void aForeignOrNewerFileIsRefused() throws Exception {
    assertRefused(folder.resolve("absent"), "There is no file");
    assertRefused(Files.writeString(folder.resolve("empty"), ""), "not a Tillhouse backup");
    assertRefused(
        Files.writeString(folder.resolve("sql"), "drop table payment;"), "not a Tillhouse");
    assertRefused(edited(text -> "-- PostgreSQL database dump"), "not a Tillhouse backup");
    assertRefused(edited(text -> "{\"some\":\"json\"}"), "not a Tillhouse backup");
    assertRefused(edited(text -> text.replaceFirst("backup\":1", "backup\":2")), "newer Tillhouse");
    assertRefused(
        edited(text -> text.replaceFirst("schema\":\"", "schema\":\"99")), "newer Tillhouse");
  }

  @Test
  void aRestoreThatFailsLeavesTheDatabaseEmptyAndOneThatWorksIsNotOverwritten() throws Exception {
    assertRefused(
        edited(text -> text.replace("{\"table\":\"refund\"", "{\"table\":\"x;\"")), "no table x;");
    restore(good);
    assertRefused(good, "is not empty");
    dump().assertHolds(Dump.of(good));
  }

  @Test
  void aRotationThatStopsHalfwayNeedsBothKeysUntilItIsRunAgain() throws Exception {
    restore(good);
    run("alter table provider_account add constraint crash check (row_version < 0) nocheck");
    assertThatThrownBy(new KeyRotation(connection, BOTH)::run).isInstanceOf(SQLException.class);
    for (Keyring one : new Keyring[] {OLD, NEW}) {
      assertThatThrownBy(new KeyRotation(connection, one)::requireKeys)
          .hasMessageContaining("rotation is unfinished");
    }

    run("alter table provider_account drop constraint crash");
    run("update endpoint set sealed_secrets = 'damaged'");
    KeyRotation.Result result = new KeyRotation(connection, BOTH).run();

    assertThat(result.resealed()).isPositive();
    assertThat(result.unreadable())
        .singleElement()
        .asString()
        .startsWith("endpoint.sealed_secrets of ");
    assertThat(dump().columnsOpenedBy(Fixture.MASTER_KEY)).isEmpty();
    assertThat(new KeyRotation(connection, NEW).run().resealed()).isZero();
    assertThatThrownBy(new KeyRotation(connection, OLD)::run)
        .hasMessageContaining("is not the key");
  }

  private void assertRefused(Path file, String reason) {
    assertThatThrownBy(() -> restore(file))
        .isInstanceOf(UnusableDataException.class)
        .hasMessageContaining(reason);
  }

  private void restore(Path file) throws IOException, SQLException {
    restorer.restore(BackupFile.check(file), OLD, Instant.now());
  }

  private Path edited(UnaryOperator<String> edit) throws IOException {
    return Dump.edited(good, folder.resolve("edited"), edit);
  }

  private Dump dump() throws IOException, SQLException {
    Path file = folder.resolve("dump");
    BackupWriter.write(connection, Instant.now(), Files.newOutputStream(file));
    return Dump.of(file);
  }

  private void run(String sql) throws SQLException {
    try (var statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}
