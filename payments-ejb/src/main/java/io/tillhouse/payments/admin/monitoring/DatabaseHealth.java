package io.tillhouse.payments.admin.monitoring;

import io.tillhouse.database.WriteProbe;
import io.tillhouse.payments.platform.job.BackgroundExecutor;
import io.tillhouse.payments.store.DatabaseOutage;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import javax.sql.DataSource;

/**
 * Tells within two seconds whether this node can write to its database. The probe takes its
 * connection from the pool as a request does, so an exhausted pool fails it too.
 */
@ApplicationScoped
public class DatabaseHealth {
  private static final Duration PATIENCE = Duration.ofMillis(1500);

  /** Anyone may ask for the health, so a success is reused for a moment to bound the writes. */
  private static final Duration FRESH = Duration.ofMillis(200);

  private final SharedCall<Boolean> probe =
      new SharedCall<>(this::write, PATIENCE, Duration.ofSeconds(5));
  private volatile long freshUntilNanos = System.nanoTime();

  @Resource(lookup = "java:jboss/datasources/Tillhouse")
  DataSource database;

  @Inject BackgroundExecutor background;

  public boolean isUp() {
    return !DatabaseOutage.wasJustFull()
        && (System.nanoTime() - freshUntilNanos < 0 || probe.start(background).join().isPresent());
  }

  private boolean write() {
    try (Connection connection = database.getConnection()) {
      WriteProbe.run(connection);
    } catch (SQLException e) {
      throw new IllegalStateException("The database takes no writes", e);
    }
    freshUntilNanos = System.nanoTime() + FRESH.toNanos();
    return true;
  }
}
