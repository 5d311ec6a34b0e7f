package io.tillhouse.it.deposit;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Story;
import org.junit.jupiter.api.BeforeEach;

/** A story about the balance of the customer ada. */
abstract class DepositStory extends Story {
  Depositor ada;

  @BeforeEach
  void meetAda() {
    ada = new Depositor(app, "ada");
  }

  /** Square's id for the payment of a deposit. */
  String atSquare(Answer deposit) {
    return app.get("/payments/" + deposit.text("payment_id")).text("provider_payment_id");
  }
}
