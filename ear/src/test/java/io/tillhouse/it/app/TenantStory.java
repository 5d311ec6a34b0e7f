package io.tillhouse.it.app;

import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.harness.Deployed;
import io.tillhouse.it.harness.DeployedServer;
import io.tillhouse.sandbox.testing.Mailbox;
import io.tillhouse.sandbox.testing.ReceivedMail;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A test with a tenant of its own. The test fails if its log contains an error or a secret. */
@Deployed
public abstract class TenantStory {
  protected final DeployedServer server = DeployedServer.get();
  protected final Mailbox mailbox = Mailbox.at(server.sandboxUrl());
  protected App app;
  protected Receiver receiver;
  private int logStart;

  @BeforeEach
  void openTenant() {
    WarmUp.once();
    logStart = server.log().length();
    app = App.newTenant(server, "test");
    receiver = new Receiver();
  }

  @AfterEach
  void closeTenant() {
    receiver.close();
    retire(app);
    EventChecks.assertDescribedAndVersioned(app);
    assertThat(log()).doesNotContain(" ERROR ", "cnon:", "bnon:", "ccof:", "AUTH_", "sk_test_");
    assertThat(log()).doesNotContain(DeployedServer.SMTP_PASSWORD);
  }

  /**
   * Stops a tenant's recurring work, which would otherwise run whenever a later test moves the
   * clock.
   */
  protected void retire(App tenant) {
    server.sql("update endpoint set status = 'DISABLED' where tenant_id = ?", tenant.tenantId());
    for (String table : List.of("provider_account", "payment_plan")) {
      server.sql(
          "update " + table + " set due_at = null, owed_since = null where tenant_id = ?",
          tenant.tenantId());
    }
  }

  /** What the server has logged during this test. */
  protected String log() {
    return server.log().substring(logStart);
  }

  /** An e-mail address that no other test has, since all share the mailbox. */
  protected static String newAddress() {
    return "u" + UUID.randomUUID().toString().substring(0, 13) + "@example.com";
  }

  /** Waits until the address has exactly one mail. */
  protected ReceivedMail awaitMail(String address) {
    return awaitMail(address, 1);
  }

  /** Waits until the address has exactly this many mails, and returns the one that came last. */
  protected ReceivedMail awaitMail(String address, int count) {
    eventually(() -> assertThat(mailbox.to(address)).as("mail to %s", address).hasSize(count));
    return mailbox.to(address).get(count - 1);
  }

  protected void awaitInbox(App of) {
    eventually(
        () ->
            assertThat(
                    server.sql(
                        "select id from inbox_event where tenant_id = ? and due_at is not null",
                        of.tenantId()))
                .isEmpty());
  }

  protected List<String> audit() {
    JsonNode report =
        Client.operatorOf(server).get("/audit?tenant_id=" + app.tenantId()).expect(200).json();
    return report.path("differences").findValuesAsText("detail");
  }
}
