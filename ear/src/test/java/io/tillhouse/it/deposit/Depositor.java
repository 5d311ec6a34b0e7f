package io.tillhouse.it.deposit;

import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import java.util.List;

/** One customer's deposits and balance, as their app sees them. */
public record Depositor(App app, String id) {
  /** Returns the new deposit's id. */
  public String open(long amount) {
    return app.post(
            "/deposits", "{'customer':%s,'amount':%d,'currency':'USD'}", App.customer(id), amount)
        .expect(201)
        .id();
  }

  public Answer confirm(String deposit, String token) {
    return confirm(app.underNewKey(), deposit, token);
  }

  public Answer confirm(Client keyed, String deposit, String token) {
    return keyed.post("/deposits/" + deposit + "/confirm", "{'source_id':'%s'}", token);
  }

  public Answer deposit(long amount) {
    return confirm(open(amount), "cnon:card-nonce-ok").expect(200);
  }

  public Answer spend(long amount) {
    return spend(app.underNewKey(), amount);
  }

  public Answer spend(Client keyed, long amount) {
    return keyed.post(
        "/customers/" + id + "/balance-debits", "{'amount':%d,'currency':'USD'}", amount);
  }

  public long balance() {
    return app.get("/customers/" + id).expect(200).json().at("/balances/0/amount").asLong();
  }

  public void awaitBalance(long amount) {
    eventually(() -> assertThat(balance()).isEqualTo(amount));
  }

  /** Each movement as its kind and amount, newest first. */
  public List<String> statement() {
    return app.list("/customers/" + id + "/balance-movements").stream()
        .map(movement -> movement.text("kind") + " " + movement.number("amount"))
        .toList();
  }
}
