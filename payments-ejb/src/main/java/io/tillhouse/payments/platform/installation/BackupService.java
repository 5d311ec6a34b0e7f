package io.tillhouse.payments.platform.installation;

import io.tillhouse.database.BackupWriter;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;

/** Backs the database up from inside the server, since no other process can open a running H2. */
@ApplicationScoped
public class BackupService {
  @Resource(lookup = "java:jboss/datasources/Tillhouse")
  DataSource database;

  @Inject BusinessClock clock;

  /**
   * Call this outside any transaction, because backing up a large database would take longer than
   * the transaction timeout.
   */
  public void writeTo(OutputStream out) throws IOException {
    try (Connection connection = database.getConnection()) {
      BackupWriter.write(connection, clock.realNow(), out);
    } catch (SQLException e) {
      throw new IOException("The database could not be read", e);
    }
  }
}
