package io.tillhouse.payments.startup;

import io.tillhouse.payments.installation.BusinessClock;
import io.tillhouse.payments.installation.Installations;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;

/** Makes the database ready. The container lets no request in until this is done. */
@Singleton
@Startup
@TransactionManagement(TransactionManagementType.BEAN)
public class Opening {
  @Resource(lookup = "java:jboss/datasources/Tillhouse")
  DataSource database;

  @Inject Installations installations;
  @Inject FirstTenant firstTenant;
  @Inject BusinessClock clock;

  @PostConstruct
  void open() {
    // Each module brings its own migrations; they share one history.
    Flyway.configure(Opening.class.getClassLoader())
        .dataSource(database)
        .failOnMissingLocations(true)
        .load()
        .migrate();
    if (!installations.masterKeyFits()) {
      throw new IllegalStateException(
          "TILLHOUSE_MASTER_KEY is not the key that this database's secrets are encrypted with.");
    }
    clock.refresh();
    firstTenant.createIfNone();
  }
}
