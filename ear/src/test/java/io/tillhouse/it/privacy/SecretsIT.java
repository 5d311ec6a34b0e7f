package io.tillhouse.it.privacy;

import static io.tillhouse.sandbox.api.Operation.CREATE_CARD;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT_LINK;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.CHARGE_AUTHORIZATION;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.SUBMIT_OTP;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.sandbox.api.Fault;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * No secret appears in the log, or unencrypted in the database, even while the work that needs it
 * is unfinished.
 */
class SecretsIT extends SellerStory {
  private final Secrets secrets = new Secrets();
  private final CookieManager cookies = new CookieManager();
  private final HttpClient browser =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).cookieHandler(cookies).build();

  @Test
  void noSecretIsLoggedOrStoredInClear() throws Exception {
    Shopper shopper = new Shopper(seller);
    useKeys();
    signIn(shopper);
    shopper.buyInEveryWay();
    passOnCodes(shopper);

    List<String> unknown = leaveOutcomesUnknown(shopper);
    assertThat(leaks()).isEmpty();
    // The secrets really are stored: the search finds them once it has the master key.
    assertThat(secrets.foundIn(seller.dump().opened()))
        .contains(
            "card token in payment.sealed_request",
            "verification token in payment.sealed_request",
            "authorization code in payment.sealed_request",
            "card token in payment_method.sealed_source",
            "saved card in inbox_event.sealed_body",
            "shop link in checkout.sealed_request",
            "shop link in used_key.object_id",
            "provider key in provider_account.sealed_credentials",
            "webhook secret in endpoint.sealed_secrets");

    seller.square.clearFaults();
    seller.paystack.clearFaults();
    unknown.forEach(id -> app.awaitPayment(id, "completed"));
    seller.awaitQuiet();
    assertThat(leaks()).isEmpty();
  }

  @Test
  void theSearchFindsASecretThatIsStoredOrLogged() {
    String secret = secrets.add("planted", "planted-" + UUID.randomUUID());
    byte[] inside = ("x" + secret + "y").getBytes(UTF_8);
    seller.post(
        "/deposits",
        "{'customer':%s,'amount':100,'currency':'USD','reference':'%s','description':'%s','metadata':{'a':'%s'}}",
        App.customer("u1"),
        secret,
        HexFormat.of().formatHex(inside),
        Base64.getEncoder().encodeToString(inside));
    // The id of a payment whose outcome is unknown is logged.
    seller.square.badGatewayOnNext(CREATE_PAYMENT);
    String logged = app.charge(100, seller.square.cardToken()).id();
    secrets.add("payment id", app.awaitPayment(logged, "completed").id());

    assertThat(leaks())
        .contains(
            "planted in deposit.reference",
            "planted in deposit.description",
            "planted in deposit.metadata",
            "payment id in the log");
  }

  private void useKeys() {
    secrets.add("master key", server.masterKey());
    secrets.add("operator key", server.operatorKey());
    secrets.add("provider key", seller.square.accessToken());
    secrets.add("provider key", seller.paystack.secretKey());
    secrets.add("provider's webhook key", seller.square.webhookSignatureKey());
    secrets.add("provider's webhook key", seller.axra.secret());
    secrets.add("provider's webhook key", seller.surge.secret());
    assertThat(app.connect(seller.square, secrets.add("mistyped key", random()), "").status())
        .isGreaterThanOrEqualTo(400);
    new Client(server, secrets.add("mistyped key", random())).get("/payments").expect(401);
    String key = secrets.add("API key", seller.post("/api-keys", "{}").text("api_key"));
    new Client(server, key).get("/payments").expect(200);
    for (Answer endpoint : seller.endpoints) {
      secrets.add("webhook secret", endpoint.text("secret"));
      secrets.add(
          "webhook secret",
          seller
              .post("/webhooks/endpoints/" + endpoint.id() + "/rotate-secret", "{}")
              .text("secret"));
    }
    seller.post(
        "/webhooks/test",
        "{'webhook_url':'%s','webhook_secret':'%s'}",
        seller.receiver.url(),
        secrets.add("webhook secret", Bodies.standardSecret()));
  }

  private void signIn(Shopper shopper) throws Exception {
    String email = UUID.randomUUID() + "@example.com";
    Answer member =
        Client.operatorOf(server)
            .underNewKey()
            .post("/staff", "{'email':'%s','role':'admin','tenant_id':'%s'}", email, app.tenantId())
            .expect(201);
    String password = secrets.add("password", member.text("password"));
    // People do type their password into the wrong box.
    assertThat(submitSignIn(password, secrets.add("password", random()))).isNotEqualTo(303);
    assertThat(submitSignIn(email, password)).isEqualTo(303);
    assertThat(visit(server.url() + "/admin/payments").statusCode()).isEqualTo(200);

    String link = seller.post("/shop-links", "{%s}", shopper.customer).text("url");
    addShopLink(link);
    visit(link);
    assertThat(visit(server.url() + "/shop/courses").statusCode()).isEqualTo(200);
    assertThat(cookies.getCookieStore().getCookies())
        .map(cookie -> cookie.getName())
        .contains("tillhouse_admin", "tillhouse_shop");
    cookies.getCookieStore().getCookies().stream()
        .filter(cookie -> cookie.getName().equals("tillhouse_admin"))
        .forEach(cookie -> secrets.add("session", cookie.getValue()));
  }

  private void passOnCodes(Shopper shopper) {
    String otp =
        "/collections/%s/otp"
            .formatted(
                seller
                    .post(
                        "/collections",
                        "{%s,'amount':500000,'currency':'GHS','country':'GH','rail':'momo','phone':'0551234987','network':'vod'}",
                        shopper.customer)
                    .id());
    seller.paystack.badGatewayOnNext(SUBMIT_OTP);
    app.underNewKey().post(otp, "{'otp':'%s'}", secrets.add("code", "907153")).expect(502);
    app.underNewKey().post(otp, "{'otp':'%s'}", secrets.add("code", "718264")).expect(422);
    seller.post(otp, "{'otp':'%s'}", secrets.add("code", "123456"));
  }

  /** Returns the payments whose outcome is unknown. */
  private List<String> leaveOutcomesUnknown(Shopper shopper) {
    String savedCard = app.list("/customers/" + shopper.id + "/payment-methods").get(1).id();
    String charge = "{%s,'amount':%d,'currency':'%s','%s':'%s','verification_token':'%s'}";
    app.underNewKey()
        .post(
            "/payments",
            charge,
            shopper.customer,
            100,
            "USD",
            "source_id",
            declinedToken(),
            proof())
        .expect(402);
    app.post("/payments", "{'source_id':'%s',", token()).expect(400);
    Stream.of(CREATE_PAYMENT, CREATE_CARD, CREATE_PAYMENT_LINK)
        .forEach(call -> seller.square.failUntilCleared(call, Fault.Kind.BAD_GATEWAY));
    seller.paystack.failUntilCleared(CHARGE_AUTHORIZATION, Fault.Kind.BAD_GATEWAY);

    app.underNewKey()
        .post(
            "/customers/" + shopper.id + "/payment-methods",
            "{'source_id':'%s','verification_token':'%s'}",
            token(),
            proof())
        .expect(202);
    app.addCourse("knots", 1000, "USD");
    app.post("/checkouts", "{%s,'product_id':'knots'}", shopper.customer).expect(202);

    String code = seller.paystack.authorizationFor(shopper.email);
    List<String> payments =
        Stream.of(
                List.of("USD", "source_id", token()),
                List.of("USD", "payment_method_id", savedCard),
                List.of("NGN", "source_id", code))
            .map(
                by ->
                    app.underNewKey()
                        .post(
                            "/payments",
                            charge,
                            shopper.customer,
                            50_000,
                            by.get(0),
                            by.get(1),
                            by.get(2),
                            proof())
                        .expect(202)
                        .id())
            .toList();

    return payments;
  }

  private Set<String> leaks() {
    seller.square.cards().forEach(card -> secrets.add("saved card", card.path("id").asText()));
    for (JsonNode call : seller.square.calls()) {
      call.path("request").findValuesAsText("source_id").stream()
          .filter(source -> source.startsWith("cnon:"))
          .forEach(token -> secrets.add("card token", token));
      call.path("request").findValuesAsText("redirect_url").forEach(this::addShopLink);
    }
    seller
        .paystack
        .authorizations()
        .forEach(
            code -> secrets.add("authorization code", code.path("authorization_code").asText()));
    List<Dump.Cell> cells = new ArrayList<>(seller.dump().inClear());
    cells.add(new Dump.Cell("the log", server.log()));
    return secrets.foundIn(cells);
  }

  private int submitSignIn(String email, String password) throws Exception {
    String address = server.url() + "/admin/sign-in";
    Matcher token =
        Pattern.compile("name=\"form-token\" value=\"([^\"]+)\"").matcher(visit(address).body());
    assertThat(token.find()).isTrue();
    String form =
        "signIn=signIn&signIn:run=run&jakarta.faces.ViewState=stateless&form-key=%s&form-token=%s&signIn:email=%s&signIn:password=%s"
            .formatted(
                UUID.randomUUID(), token.group(1), URLEncoder.encode(email, UTF_8), password);
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address))
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(form))
            .build();
    return browser.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
  }

  private HttpResponse<String> visit(String address) throws Exception {
    return browser.send(
        HttpRequest.newBuilder(URI.create(address)).build(), HttpResponse.BodyHandlers.ofString());
  }

  private void addShopLink(String link) {
    secrets.add("shop link", link.substring(link.lastIndexOf('/') + 1));
  }

  private String token() {
    return secrets.add("card token", seller.square.cardToken());
  }

  private String declinedToken() {
    return secrets.add("card token", seller.square.declinedCardToken("GENERIC_DECLINE"));
  }

  private String proof() {
    return secrets.add("verification token", "verf:" + random());
  }

  private static String random() {
    return "s" + UUID.randomUUID();
  }
}
