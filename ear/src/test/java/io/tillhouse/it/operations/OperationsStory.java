package io.tillhouse.it.operations;

import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.Receiver;
import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.it.harness.OnlyOnPostgres;
import io.tillhouse.it.harness.Standalone;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;

/**
 * A test with a tenant of its own on a server that logs JSON and waits two minutes for a provider.
 * The subclasses share that server, because each start costs about 15 seconds. They run in the
 * order of their names, and the last, {@link ShutdownIT}, stops it.
 */
@Standalone
@OnlyOnPostgres
abstract class OperationsStory {
  static final String CARD = "cnon:card-nonce-ok";

  static final LaunchedServer SERVER =
      LaunchedServer.serve()
          .with("TILLHOUSE_PROVIDER_TIMEOUT", "PT2M")
          .with("TILLHOUSE_LOG_FORMAT", "json")
          .with("TILLHOUSE_LOG_REQUESTS", true);

  @AutoClose final Receiver receiver = new Receiver();
  final Client anyone = new Client(SERVER, null);
  final SquareMerchant square = App.newMerchant(SERVER, "USD");
  final App app = App.sellingThrough(SERVER, square);

  @BeforeAll
  static void startUnlessRunning() {
    if (!SERVER.isRunning()) {
      SERVER.start();
    }
  }

  static String headOf(String path, String... headers) throws IOException {
    try (RawRequest raw = new RawRequest(SERVER, "GET", path, headers)) {
      return raw.head();
    }
  }

  static Connection connect(String url) throws SQLException {
    return DriverManager.getConnection(url, "postgres", "");
  }
}
