package io.tillhouse.it.admin;

import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.harness.OnlyInFullRun;
import io.tillhouse.it.harness.RunsAlone;
import io.tillhouse.sandbox.testing.ReceivedMail;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The console's mail log and switches, staff's links, and the sandbox's mailbox. */
class MailPagesIT extends ConsoleStory {
  private static final String CHOSEN = "a long new password";

  @Test
  void anInvitationSurvivesAScannerAndWorksOnce() {
    String email = newAddress();
    ConsoleUser admin = admin().follow("Staff").type("E-mail address", email);
    admin.screenshot("staff-invite");
    admin.press("Add them").sees(".secret").hasCount(0);
    String link = awaitMail(email).link();
    String token = link.substring(link.indexOf('=') + 1);
    assertThat(admin.fetch(link.replace(server.url().toString(), "")).status()).isEqualTo(200);

    ConsoleUser invited = signedOutUser();
    invited.page.navigate(link);
    invited
        .type("New password", "short")
        .press("Set the password")
        .sees(".error")
        .containsText("12");
    invited.screenshot("set-password");
    invited.type("New password", CHOSEN).press("Set the password");

    invited.signIn(email, CHOSEN).sees("h1").hasText("Home");
    invited.page.navigate(link);
    invited.sees("h1").hasText("This link no longer works");
    Answer logged = app.awaitStatus("/emails/" + app.only("/emails").id(), "sent");
    app.post("/emails/" + logged.id() + "/resend").expectProblem(409, "invalid_state");
    assertThat(logged.body() + log() + server.sql("select * from mail where id = ?", logged.id()))
        .doesNotContain(token);
  }

  @Test
  @OnlyInFullRun
  void aForgottenPasswordRevealsNoAccountAndIsLimited() {
    Answer operator = hire(null, "operator");
    String email = operator.text("email");
    ConsoleUser before = signedIn(operator);
    ConsoleUser user = signedOutUser();
    user.open("sign-in");
    user.follow("Forgot your password?").screenshot("forgot-password");

    List<String> toAStranger = askForLink(user, newAddress()).read("main");
    for (int i = 0; i < 5; i++) {
      assertThat(askForLink(user, email).read("main")).isEqualTo(toAStranger);
    }
    askForLink(user, email).sees(".notice").containsText("Too many requests");

    eventually(() -> assertThat(resetLinksTo(email)).hasSize(3));
    user.page.navigate(resetLinksTo(email).get(2));
    user.type("New password", CHOSEN).press("Set the password").signIn(email, CHOSEN);
    user.sees("nav#sections").containsText(email);
    before.open("account");
    before.sees("h1").hasText("Sign in");
    assertThat(resetLinksTo(email)).hasSize(3);
    user.page.navigate(resetLinksTo(email).get(0));
    user.sees("h1").hasText("This link no longer works");
  }

  @Test
  @RunsAlone
  @OnlyInFullRun
  void aLinkThatExpiresWhileItsFormIsOpenSetsNothing() {
    Answer member = hire(app, "viewer");
    ConsoleUser user = askForLink(signedOutUser(), member.text("email"));
    user.page.navigate(awaitMail(member.text("email")).link());

    app.advanceClock("PT1H");

    user.type("New password", CHOSEN).press("Set the password");
    user.sees("h1").hasText("This link no longer works");
    user.signIn(member.text("email"), member.text("password")).sees("h1").hasText("Home");
  }

  @Test
  @OnlyInFullRun
  void anAdminTurnsReceiptsOnSeesARefusalAndResends() {
    String email = newAddress();
    ConsoleUser admin = admin().follow("Mail");
    admin.field("Receipts").check();
    admin.press("Save");
    app.patch(
            "/settings",
            "{'legal_name':'Tides Ltd','address':'1 Quay Street','store':{'slug':'%s','public':true,'support_email':'help@example.com'}}",
            app.tenantId().replace('_', '-'))
        .expect(200);
    assertThat(app.get("/settings").text("emails/refund")).as("left alone").isEqualTo("true");
    mailbox.refuse(email, 550);
    buy(email);
    eventually(() -> assertThat(app.each("/emails", "status")).containsExactly("failed"));

    admin.follow("Home").sees("#mail-warning").containsText("1 mail of the last 7 days");
    admin.follow("See the mail").screenshot("mail-log");
    admin.follow(email).sees("#mail-error").containsText("No such mailbox");
    admin.screenshot("mail-refused");
    mailbox.accept(email);
    admin.press("Resend");

    String inMailbox = server.sandboxUrl() + "/mailbox/" + awaitMail(email).id();
    admin.page.navigate(inMailbox);
    assertThat(admin.page.frameLocator("iframe").locator("a").getAttribute("href"))
        .endsWith("/library");
    admin.screenshot("mailbox");
    admin.page.setViewportSize(320, 700);
    admin.page.setContent(awaitMail(email).html());
    admin.screenshot("mail-receipt");
    assertThat(admin.page.evaluate("document.documentElement.scrollWidth")).isEqualTo(320);
  }

  @Test
  @RunsAlone
  @OnlyInFullRun
  void mailThatHasWaitedAnHourIsWarnedOf() {
    String email = newAddress();
    app.patch("/settings", "{'emails':{'receipt':true}}").expect(200);
    mailbox.refuse(email, 451);
    buy(email);
    eventually(() -> assertThat(app.only("/emails").number("attempts")).isPositive());
    ConsoleUser admin = admin();
    admin.follow("Home").sees("#mail-warning").hasCount(0);

    app.advanceClock("PT61M");

    admin.follow("Home").sees("#mail-warning").containsText("1 mail");
    mailbox.accept(email);
  }

  /** An operator also gets the notices of other tests' tenants. */
  private List<String> resetLinksTo(String email) {
    return mailbox.to(email).stream()
        .filter(mail -> mail.subject().startsWith("Reset your password"))
        .map(ReceivedMail::link)
        .toList();
  }

  private void buy(String email) {
    app.put("/coupons/ten", "{'percent_off':10}").expect(201);
    app.underNewKey()
        .post(
            "/payments",
            "{'product_id':'tides','coupon':'ten','customer':{'id':'ada','email':'%s'},'source_id':'%s'}",
            email,
            square.cardToken())
        .expect(201);
  }

  private static ConsoleUser askForLink(ConsoleUser user, String email) {
    user.open("forgot-password");
    return user.type("E-mail address", email).press("Send me a link");
  }
}
