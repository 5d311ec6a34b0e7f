package io.tillhouse.it.mail;

import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Story;

/** A story about one customer, Ada, who has an address of her own. */
abstract class MailStory extends Story {
  final String address = newAddress();
  final String ada = customerAt("ada", address);

  static String customerAt(String id, String address) {
    return "{\"id\":\"%s\",\"email\":\"%s\"}".formatted(id, address);
  }

  void switchOn(String... kinds) {
    for (String kind : kinds) {
      app.patch("/settings", "{'emails':{'%s':true}}", kind).expect(200);
    }
  }

  /** {@code what} holds the JSON fields that say what is sold. */
  Answer pay(String customer, String what) {
    return app.underNewKey()
        .post(
            "/payments",
            "{'customer':%s,'source_id':'%s'," + what + "}",
            customer,
            square.cardToken());
  }

  Answer charge(String customer) {
    return pay(customer, "'amount':700,'currency':'USD'").expect(201);
  }

  Answer awaitAttempt(String customerId) {
    String path = "/emails?customer_id=" + customerId;
    eventually(() -> assertThat(app.only(path).number("attempts")).isPositive());
    return app.only(path);
  }
}
