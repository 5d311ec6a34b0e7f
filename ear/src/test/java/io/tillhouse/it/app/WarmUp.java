package io.tillhouse.it.app;

import static io.tillhouse.it.app.Timing.eventually;

import io.tillhouse.it.harness.DeployedServer;
import io.tillhouse.sandbox.testing.SquareMerchant;

/**
 * Makes the deployed server's first calls to Square. They load the SDK, which on a busy machine can
 * outlast the provider timeout, and would turn some test's 201 into a 202.
 */
public final class WarmUp {
  private static boolean done;

  private WarmUp() {}

  public static synchronized void once() {
    if (!done) {
      DeployedServer server = DeployedServer.get();
      SquareMerchant square = App.newMerchant(server, "USD");
      App app = App.newTenant(server, "test");
      eventually(() -> app.connect(square).expect(200));
      app.addCourse("tides", 4900, "USD");
      app.awaitPayment(app.buy("tides", "u1", square.cardToken()).id(), "completed");
      server.sql("update provider_account set due_at = null where tenant_id = ?", app.tenantId());
      done = true;
    }
  }
}
