package io.tillhouse.it.access;

import static io.tillhouse.it.app.Timing.atOnce;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.TenantStory;
import org.junit.jupiter.api.Test;

/** Adding and editing a customer outside a sale. */
class CustomerEditsIT extends TenantStory {
  private static final String ADA = "/customers/ada";

  @Test
  void aNameThatIsLeftOutIsKeptAndAnEmptyOneIsRemoved() {
    app.put(ADA, "{'email':'ada@example.com','name':'Ada'}").expect(201);

    assertThat(app.put(ADA, "{'email':'Marsh@example.com'}").expect(200).text("name"))
        .isEqualTo("Ada");
    assertThat(app.only("/customers?email=marsh@example.com").id()).isEqualTo("ada");
    Answer nameless = app.put(ADA, "{'email':'marsh@example.com','name':''}").expect(200);
    assertThat(nameless.json().hasNonNull("name")).isFalse();
  }

  @Test
  void anAnswerCanBeSentBackUnlessItIsStale() {
    app.put(ADA, "{'email':'ada@example.com'}").expect(201);
    Answer read = app.get(ADA);
    Client editor = app.withHeader("If-Match", read.header("ETag"));

    editor.send("PUT", ADA, read.body().replace("ada@", "marsh@").getBytes(UTF_8)).expect(200);
    editor.put(ADA, "{'email':'late@example.com'}").expectProblem(412, "version_conflict");

    assertThat(app.get(ADA).text("email")).isEqualTo("marsh@example.com");
  }

  @Test
  void ofRacingRequestsOneAddsTheCustomer() {
    assertThat(atOnce(4, i -> app.put(ADA, "{'email':'ada@example.com'}").status()))
        .containsExactlyInAnyOrder(201, 200, 200, 200);
  }

  @Test
  void badDetailsAndErasedCustomersAreRefused() {
    app.put(ADA, "{'name':'Ada'}").expectInvalid("email");
    app.put(ADA, "{'email':'ada'}").expectInvalid("email");
    app.put(ADA, "{'email':'ada@example.com','name':'%s'}", "x".repeat(301)).expectInvalid("name");
    app.put("/customers/" + "x".repeat(256), "{'email':'ada@example.com'}").expectInvalid("id");
    app.put(ADA, "{'email':'ada@example.com'}").expect(201);

    String pseudonym = app.delete(ADA).expect(200).id();

    app.put("/customers/" + pseudonym, "{'email':'ada@example.com'}")
        .expectProblem(409, "invalid_state");
  }
}
