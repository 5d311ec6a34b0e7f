package io.tillhouse.it.mail;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.harness.AlsoOnH2;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What becomes of mail that the SMTP server does not take, and of an erased customer's. */
class SendingIT extends MailStory {
  @BeforeEach
  void sendReceipts() {
    switchOn("receipt");
  }

  @Test
  void aRefusedAddressFailsItsOwnMailWhichIsResentOnceTheAddressIsMended() {
    String typo = newAddress();
    mailbox.refuse(typo, 550);
    charge(customerAt("bob", typo));
    charge(ada);

    awaitMail(address);
    Answer refused = awaitAttempt("bob");
    assertThat(refused.text("status")).isEqualTo("failed");
    assertThat(refused.text("error")).contains("550", "No such mailbox");
    assertThat(log()).doesNotContain(typo);

    String mended = newAddress();
    app.put("/customers/bob", "{'email':'%s'}", mended).expect(200);
    app.post("/emails/" + refused.id() + "/resend").expect(200);

    assertThat(awaitMail(mended).text()).isEqualTo(refused.text("text"));
    assertThat(app.awaitStatus("/emails/" + refused.id(), "sent").number("attempts")).isEqualTo(2);
  }

  @Test
  void aDeferredMailIsRetriedUnderItsFirstMessageId() {
    mailbox.refuse(address, 451);
    charge(ada);
    Answer deferred = awaitAttempt("ada");
    assertThat(deferred.text("status")).isEqualTo("pending");

    mailbox.accept(address);

    assertThat(awaitMail(address).header("Message-ID"))
        .isEqualTo("<" + deferred.id() + ".0@tillhouse.example>");
  }

  @Test
  @AlsoOnH2
  void anErasureDeletesTheCustomersMailAndTheSignInMailToTheirAddress() {
    charge(ada);
    charge(customerAt("stranger", address.toUpperCase(Locale.ROOT)));
    charge(customerAt("bob", newAddress()));
    server.sql(
        "update mail set kind = 'SIGN_IN', customer_id = null where id = ?",
        awaitAttempt("stranger").id());

    app.delete("/customers/ada").expect(200);

    assertThat(app.each("/emails", "customer_id")).containsExactly("bob");
  }
}
