package io.tillhouse.it.admin;

import com.microsoft.playwright.Browser;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.Story;
import io.tillhouse.it.browser.Chromium;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;

/** A story in which staff use the console. */
@ExtendWith(Chromium.class)
abstract class ConsoleStory extends Story {
  private final List<ConsoleUser> users = new ArrayList<>();
  private Browser browser;

  @BeforeEach
  void takeBrowser(Browser given) {
    browser = given;
  }

  @AfterEach
  void closeBrowsers() {
    users.forEach(ConsoleUser::close);
  }

  Answer hire(App at, String role) {
    String tenant = at == null ? "null" : "\"" + at.tenantId() + "\"";
    return Client.operatorOf(server)
        .post(
            "/staff",
            "{'email':'%s-%s@example.com','role':'%1$s','tenant_id':%s}",
            role,
            UUID.randomUUID().toString().substring(0, 8),
            tenant)
        .expect(201);
  }

  ConsoleUser signedOutUser() {
    users.add(new ConsoleUser(browser, server));
    return users.get(users.size() - 1);
  }

  ConsoleUser signedIn(Answer member) {
    return signedOutUser().signIn(member.text("email"), member.text("password"));
  }

  ConsoleUser admin() {
    return signedIn(hire(app, "admin"));
  }

  List<Long> refundedAtSquare() {
    return square.refunds().stream()
        .map(refund -> refund.at("/amount_money/amount").asLong())
        .toList();
  }
}
