package io.tillhouse.it.mail;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.LoopbackClient;
import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.it.harness.OnlyInFullRun;
import io.tillhouse.it.harness.OnlyOnH2;
import io.tillhouse.it.harness.Standalone;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** A server that has no SMTP server sells as usual, and says what is off. */
@Standalone
@OnlyOnH2
@OnlyInFullRun
class WithoutSmtpIT {
  @Test
  void nothingIsQueuedAndTheConsoleAndTheDoctorSaySo() throws IOException {
    try (LaunchedServer server = LaunchedServer.serve().start()) {
      SquareMerchant square = App.newMerchant(server, "USD");
      App app = App.sellingThrough(server, square);
      app.addCourse("tides", 4900, "USD");
      app.patch("/settings", "{'emails':{'receipt':true}}").expect(200);

      app.buy("tides", "u1", square.cardToken()).expect(201);

      assertThat(app.list("/emails")).isEmpty();
      assertThat(server.succeed("doctor"))
          .contains("warning  mail: No SMTP server is set", "Mail is turned on, but");
      Answer admin =
          Client.operatorOf(server)
              .post(
                  "/staff",
                  "{'email':'a@example.com','role':'admin','tenant_id':'%s'}",
                  app.tenantId())
              .expect(201);
      LoopbackClient browser = LoopbackClient.untrusted(server, "");
      assertThat(browser.get("/admin/forgot-password")).contains("This server sends no mail");
      browser.signIn(admin.text("email"), admin.text("password"));
      assertThat(browser.get("/admin/emails")).contains("This server has no SMTP server");
      assertThat(browser.get("/admin/staff"))
          .contains("you get a password to pass on")
          .doesNotContain("Send an invitation");
    }
  }
}
