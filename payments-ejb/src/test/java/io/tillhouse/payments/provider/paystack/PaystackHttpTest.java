package io.tillhouse.payments.provider.paystack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.platform.http.OddServer;
import io.tillhouse.payments.platform.http.ScriptedServer;
import io.tillhouse.payments.platform.http.ScriptedServer.Then;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.ProviderRefusal.Objection;
import io.tillhouse.payments.provider.SampleHttp;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Paystack has no idempotency keys, so whatever its server does, each call reaches it once. */
@Timeout(25)
class PaystackHttpTest {
  private static final String QUEUED = "{\"status\":true,\"data\":{\"id\":7}}";

  @ParameterizedTest
  @EnumSource
  void aWholeAnswerCountsAndAnyOtherIsUnknown(OddServer kind) throws IOException {
    try (var server = new ScriptedServer(kind.reply(QUEUED), kind.then())) {
      PaystackApi paystack = at(server);
      for (int call = 0; call < 3; call++) {
        if (kind.deliversTheBody()) {
          assertThat(refund(paystack)).isEqualTo(7);
        } else {
          assertThatThrownBy(() -> refund(paystack)).isInstanceOf(OutcomeUnknown.class);
        }
      }
      assertThat(server.requests()).isEqualTo(3);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', HANGS_UP,",
    "'', RESETS,",
    "HTTP/1.1 408 Slow|Connection: close||, HANGS_UP,",
    "HTTP/1.1 503 Busy|Retry-After: 0|Content-Length: 0||, KEEPS_IT,",
    "HTTP/1.1 503 Busy|Retry-After: 99999999999|Content-Length: 0||, KEEPS_IT, PT6H",
    "HTTP/1.1 429 Slow|Retry-After: 60|Content-Length: 0||, KEEPS_IT, PT1M",
    "HTTP/1.1 429 Slow|Content-Length: 0||, KEEPS_IT, PT0S"
  })
  void aCallWithNoAnswerIsNeverResent(String reply, Then then, Duration wait) throws IOException {
    try (var server =
        new ScriptedServer(OddServer.KEEPS_THE_CONNECTION.reply(QUEUED), Then.KEEPS_IT)) {
      PaystackApi paystack = at(server);
      refund(paystack);
      server.answerFromNowOn(reply, then);

      assertThatThrownBy(() -> refund(paystack))
          .isInstanceOfSatisfying(
              OutcomeUnknown.class,
              unknown -> assertThat(unknown.retryAfter().orElse(null)).isEqualTo(wait));
      assertThat(server.requests()).isEqualTo(2);
    }
  }

  @Test
  void aCompressedAnswerIsRead() throws IOException {
    var zipped = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(zipped)) {
      out.write(QUEUED.getBytes(ISO_8859_1));
    }
    String reply = OddServer.FALSE_GZIP.reply(zipped.toString(ISO_8859_1));
    try (var server = new ScriptedServer(reply, Then.KEEPS_IT)) {
      assertThat(refund(at(server))).isEqualTo(7);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Invalid Email Address Passed, EMAIL",
    "email must be a valid email, EMAIL",
    "Email does not match Authorization code, SOURCE",
    "Your business is not live. Please email support, OTHER",
    "Invalid Amount Sent, AMOUNT",
    "callback_url must be a valid uri, REDIRECT_URL",
    "Invalid provider, NETWORK",
    "bank_transfer is not available for KE, RAIL",
    "customer_note is too long, REASON"
  })
  void anErrorsTextNamesTheField(String message, Objection objection) throws IOException {
    String reply = "HTTP/1.0 400 No||{\"status\":false,\"message\":\"%s\"}".formatted(message);
    try (var server = new ScriptedServer(reply, Then.HANGS_UP)) {
      assertThatThrownBy(() -> refund(at(server)))
          .isInstanceOfSatisfying(
              ProviderRefusal.class,
              refusal -> assertThat(refusal.objection()).isEqualTo(objection));
    }
  }

  private static int refund(PaystackApi paystack) {
    return paystack.post("/refund", Json.MAPPER.createObjectNode()).path("id").asInt();
  }

  private static PaystackApi at(ScriptedServer server) {
    return new PaystackApi(SampleHttp.client(), URI.create(server.url("http")), "key", false);
  }
}
