package io.tillhouse.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import com.squareup.square.utilities.WebhooksHelper;
import io.tillhouse.sandbox.Endpoint.Received;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WebhooksTest extends SandboxScenario {
  private Endpoint endpoint;

  @BeforeEach
  void listen() throws IOException {
    endpoint = new Endpoint();
    square.sendWebhooksTo(endpoint.url());
  }

  @AfterEach
  void stopListening() {
    endpoint.close();
  }

  @Test
  void aSaleIsToldInOrderWithSignaturesThatTheSdkAccepts() {
    pay(Requests.payment(Requests.GOOD_CARD, 500).note("潮 🌊"));

    assertThat(delivered())
        .containsExactly(
            "order.created",
            "payment.created",
            "payment.updated",
            "order.updated",
            "payment.updated");
    assertThat(endpoint.received())
        .allMatch(
            each ->
                WebhooksHelper.verifySignature(
                    each.body(),
                    each.headers().getFirst("x-square-hmacsha256-signature"),
                    square.webhookSignatureKey(),
                    endpoint.url()));
  }

  @Test
  void aRefusedEventIsRetried() {
    endpoint.refuseNext(1);
    addCustomer();

    assertThat(delivered()).containsExactly("customer.created");
    assertThat(endpoint.received().get(0).headers().getFirst("square-retry-number")).isEqualTo("1");
  }

  @Test
  void heldEventsCanBeRepeatedAndReversed() {
    square.holdWebhooks();
    square.repeatWebhooks(2);
    square.deleteCustomer(addCustomer());
    assertThat(square.waitingWebhooks()).isEqualTo(4);

    square.releaseWebhooksNewestFirst();

    assertThat(delivered())
        .containsExactly(
            "customer.deleted", "customer.deleted", "customer.created", "customer.created");
  }

  @Test
  void swappedEventsArriveNewestFirst() {
    square.swapWebhooks();
    square.deleteCustomer(addCustomer());

    assertThat(delivered()).containsExactly("customer.deleted", "customer.created");
  }

  @Test
  void aLostEventComesOnlyWhenResent() {
    square.loseWebhooks();
    addCustomer();
    square.deliverWebhooksNormally();
    assertThat(delivered()).isEmpty();

    square.resend(square.events().get(0));

    assertThat(delivered()).containsExactly("customer.created");
  }

  private String addCustomer() {
    return id(
        json(sdk.customers().create(Requests.customer("a", "ada@example.com"))).path("customer"));
  }

  private List<String> delivered() {
    square.awaitWebhooks();
    return endpoint.received().stream().map(Received::type).toList();
  }
}
