package io.tillhouse.payments.admin.startup;

import io.tillhouse.database.Schema;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.installation.Installations;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import javax.sql.DataSource;

/** Prepares the database at start-up. The container accepts no request until this has finished. */
@Singleton
@Startup
@TransactionManagement(TransactionManagementType.BEAN)
public class Bootstrap {
  @Resource(lookup = "java:jboss/datasources/Tillhouse")
  DataSource database;

  @Inject Installations installations;
  @Inject FirstTenant firstTenant;
  @Inject BusinessClock clock;

  @PostConstruct
  void open() {
    new Schema(database, Bootstrap.class.getClassLoader()).migrate();
    installations.checkMasterKey();
    clock.refresh();
    firstTenant.createIfNone();
  }
}
