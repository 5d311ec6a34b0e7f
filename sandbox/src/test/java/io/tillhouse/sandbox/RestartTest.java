package io.tillhouse.sandbox;

import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.squareup.square.types.CreatePaymentRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestartTest extends SandboxScenario {
  @Test
  void objectsKeysPlansAndWebhooksSurviveATornJournal() throws IOException {
    try (Endpoint endpoint = new Endpoint()) {
      square.sendWebhooksTo(endpoint.url());
      square.holdWebhooks();
      square.limitPagesTo(5).advanceClock(Duration.ofDays(1));
      CreatePaymentRequest._FinalStage hold =
          Requests.payment(square.cardToken(), 5000).autocomplete(false);
      JsonNode before = pay(hold);
      JsonNode link =
          json(sdk.checkout().paymentLinks().create(Requests.link(Requests.order(square)).build()));

      restartAfterWriting("[{\"scope\":\"M");
      assertThat(pay(hold)).isEqualTo(before);
      square.pay(id(link.path("payment_link")));
      restartAfterWriting("");
      square.advanceClock(Duration.ofDays(7));
      square.releaseWebhooks();
      square.awaitWebhooks();

      assertThat(square.capturedAmounts()).containsExactly(usd(1000));
      assertThat(square.payments("CANCELED")).hasSize(1);
      assertThat(endpoint.received()).hasSameSizeAs(square.events());
    }
  }

  @Test
  void aTakenPortOrFolderIsRefused(@TempDir Path other) {
    assertThatThrownBy(() -> Sandbox.start(sandbox.url().getPort(), other))
        .hasMessageStartingWith("cannot listen on port");
    assertThatThrownBy(() -> Sandbox.start(0, data)).hasMessageStartingWith("another sandbox");
  }

  private void restartAfterWriting(String tornLine) throws IOException {
    int port = sandbox.url().getPort();
    sandbox.close();
    Files.writeString(data.resolve("journal.jsonl"), tornLine, StandardOpenOption.APPEND);
    sandbox = Sandbox.start(port, data);
    WITHOUT_RETRIES.connectionPool().evictAll();
  }
}
