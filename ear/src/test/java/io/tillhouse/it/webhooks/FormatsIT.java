package io.tillhouse.it.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Story;
import io.tillhouse.it.harness.RunsAlone;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;

/** What each format sends. The signatures are checked without any of the sender's code. */
class FormatsIT extends Story {
  private static String hexHmac(String algorithm, String secret, String body)
      throws GeneralSecurityException {
    Mac mac = Mac.getInstance(algorithm);
    mac.init(new SecretKeySpec(secret.getBytes(UTF_8), algorithm));
    return HexFormat.of().formatHex(mac.doFinal(body.getBytes(UTF_8)));
  }

  private static String json(String text, Object... values) {
    return text.replace('\'', '"').formatted(values);
  }

  private String dataOf(int count) {
    return receiver.awaitCount(count).get(count - 1).json().path("data").toString();
  }

  @Test
  void axraSpellsEachEventItsOwnWay() throws GeneralSecurityException {
    String secret =
        app.put("/business/config", "{'webhookUrl':'%s'}", receiver.url())
            .expect(200)
            .text("webhookSecret");

    Answer payment = app.charge(4990, square.cardToken());
    assertThat(dataOf(1))
        .isEqualTo(json("{'paymentId':'%s','amount':'49.90','currency':'USD'}", payment.id()));
    Answer refund = app.refund(payment.id(), 1000);
    assertThat(dataOf(2))
        .isEqualTo(
            json(
                "{'paymentId':'%s','amount':10,'currency':'USD','refundId':'%s'}",
                payment.id(), refund.id()));
    JsonNode dispute =
        square.openDispute(payment.text("provider_payment_id"), 1250, "EVIDENCE_REQUIRED");
    assertThat(dataOf(3))
        .startsWith(
            json(
                "{'paymentId':'%s','disputeId':'%s','disputeAmount':12.5,'disputeFee':0,'reason':'",
                payment.id(), app.only("/disputes").id()));
    square.moveDispute(dispute.path("id").asText(), "WON");
    assertThat(dataOf(4))
        .isEqualTo(json("{'paymentId':'%s','won':true,'chargeAmount':49.9}", payment.id()));
    String declined = app.charge(100, "cnon:card-nonce-declined").text("payment_id");
    assertThat(dataOf(5)).isEqualTo(json("{'paymentId':'%s','reason':'card_declined'}", declined));

    assertThat(app.events()).as("an event that Axra has no name for").contains("attention.raised");
    assertThat(receiver.all())
        .extracting(request -> request.header("X-Axra-Event"))
        .containsExactly(
            "payment.completed",
            "payment.refunded",
            "payment.disputed",
            "payment.dispute_won",
            "payment.failed");
    for (var request : receiver.all()) {
      assertThat(request.json().fieldNames())
          .toIterable()
          .containsExactly("event", "timestamp", "data");
      assertThat(request.json().path("event").asText()).isEqualTo(request.header("X-Axra-Event"));
      assertThat(request.header("X-Axra-Signature"))
          .isEqualTo(hexHmac("HmacSHA256", secret, request.body()));
    }
  }

  @Test
  void businessConfigKeepsOneEndpointAndYenHaveNoDecimals() {
    App tokyo = App.sellingThrough(server, App.newMerchant(server, "JPY"));
    Answer first = tokyo.put("/business/config", "{'webhookUrl':'%s/old'}", receiver.url());
    Answer second = tokyo.put("/business/config", "{'webhookUrl':'%s'}", receiver.url());
    tokyo.put("/business/config", "{'webhookUrl':'nowhere'}").expectInvalid("webhookUrl");

    tokyo
        .underNewKey()
        .post("/payments", "{'amount':500,'currency':'JPY','source_id':'cnon:card-nonce-ok'}")
        .expect(201);

    assertThat(dataOf(1)).contains(json("'amount':'500'"));
    assertThat(second.text("webhookSecret")).isEqualTo(first.text("webhookSecret"));
    assertThat(tokyo.only("/webhooks/endpoints").text("url")).isEqualTo(receiver.url());
  }

  @Test
  void surgeNamesTheResourceAndTheOrder() throws GeneralSecurityException {
    app.post(
            "/webhooks/endpoints",
            "{'url':'%s','format':'surge','secret':'clé secrète'}",
            receiver.url())
        .expect(201);

    String paid =
        app.underNewKey()
            .post(
                "/payments",
                "{'product_id':'tides','customer':%s,'source_id':'cnon:card-nonce-ok','reference':'№ 7 🌊'}",
                App.customer("u1"))
            .id();
    assertThat(dataOf(1))
        .isEqualTo(
            json(
                "{'resourceType':'payment','resourceId':'%s','orderReference':'№ 7 🌊','amount':4900,'currency':'USD'}",
                paid));
    String declined =
        app.charge(100, square.declinedCardToken("INSUFFICIENT_FUNDS")).text("payment_id");
    assertThat(dataOf(2))
        .isEqualTo(
            json(
                "{'resourceType':'payment','resourceId':'%s','orderReference':null,'reason':'insufficient_funds'}",
                declined));

    var success = receiver.all().get(0);
    assertThat(success.body())
        .startsWith(
            json(
                "{'eventId':'%s','eventType':'payment.success','merchantId':'%s','createdAt':'",
                app.only("/webhooks/events?type=payment.completed").id(), app.tenantId()));
    assertThat(success.header("X-Surge-Signature"))
        .isEqualTo(hexHmac("HmacSHA512", "clé secrète", success.body()));
  }

  @Test
  @RunsAlone
  void afterARotationBothSecretsSignForADay() {
    Answer endpoint = app.listenAt(receiver);
    String old = endpoint.text("secret");
    Supplier<Answer> rotate =
        () ->
            app.underKey("k")
                .post("/webhooks/endpoints/" + endpoint.id() + "/rotate-secret")
                .expect(200);
    String fresh = rotate.get().text("secret");
    assertThat(rotate.get().body() + server.sql("select * from endpoint"))
        .doesNotContain(fresh, old);

    app.advanceClock("PT23H");
    app.charge(100, square.cardToken());
    var during = receiver.awaitCount(1).get(0);
    app.advanceClock("PT61M");
    app.charge(100, square.cardToken());
    var after = receiver.awaitCount(2).get(1);

    assertThat(
            List.of(
                during.isSignedWith(old),
                during.isSignedWith(fresh),
                after.isSignedWith(old),
                after.isSignedWith(fresh)))
        .containsExactly(true, true, false, true);
  }

  @Test
  void theTestRouteSignsInTheEndpointsFormatOrElseSurges() throws GeneralSecurityException {
    String test = "{'webhook_url':'%s','webhook_secret':'%s'}";
    assertThat(app.post("/webhooks/test", test, receiver.url(), "s3cret").expect(200).body())
        .startsWith(json("{'ok':true,'delivered':true,'status_code':200,'latency_ms':"));
    String secret = app.listenAt(receiver).text("secret");
    receiver.answerNext(500);

    Answer failed = app.post("/webhooks/test", test, receiver.url(), secret).expect(200);

    assertThat(List.of(failed.text("delivered"), failed.text("status_code"), failed.text("error")))
        .containsExactly("false", "500", "The receiver answered 500");
    assertThat(receiver.all().get(0).header("X-Surge-Signature"))
        .isEqualTo(hexHmac("HmacSHA512", "s3cret", receiver.all().get(0).body()));
    assertThat(receiver.all().get(1).isSignedWith(secret)).isTrue();
    assertThat(app.list("/webhooks/deliveries")).isEmpty();
  }

  @Test
  void badSetUpIsNamed() {
    String endpoint = "{'url':'" + receiver.url() + "',%s}";
    Map.of(
            "'format':'xml'",
            "format",
            "'events':['pay ment']",
            "events[0]",
            "'secret':'not base64!'",
            "secret",
            "'retry_schedule':[-1]",
            "retry_schedule[0]")
        .forEach(
            (field, name) ->
                app.post("/webhooks/endpoints", endpoint.formatted(field)).expectInvalid(name));
    app.post("/webhooks/endpoints", "{'url':'ftp://example.com'}").expectInvalid("url");
    app.post(
            "/webhooks/endpoints/" + app.listenAt(receiver).id() + "/recover", "{'since':'lately'}")
        .expectInvalid("since");
  }

  @Test
  void theManualHasAnExampleOfEveryEvent() throws IOException {
    String manual = Files.readString(Path.of("..", "docs", "webhooks.md"));

    JsonNode types = app.get("/openapi.json").json().at("/components/schemas/EventType/enum");

    assertThat(types)
        .isNotEmpty()
        .allSatisfy(type -> assertThat(manual).contains("{\"type\": " + type));
  }
}
