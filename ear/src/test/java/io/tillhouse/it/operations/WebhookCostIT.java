package io.tillhouse.it.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.Story;
import io.tillhouse.it.harness.RunsAlone;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/**
 * A signature can only be checked against an account that was read. So if a wrongly signed webhook
 * reads only the accounts that it names, its cost does not grow with the other tenants.
 */
@RunsAlone
class WebhookCostIT extends Story {

  private static final String BY_MERCHANT = "merchant_id=?";
  private static final String BY_TENANT = "tenant_id=?";

  @Test
  void onlyTheNamedTenantsKeysAreTried() {
    SquareMerchant stranger = App.newMerchant(server, "USD");
    App.sellingThrough(server, stranger);
    app.connectPaystack("NGN");
    String ours = "{\"merchant_id\":\"%s\",\"type\":\"other\"}".formatted(square.merchantId());
    String nobodys = "{\"merchant_id\":\"M\",\"type\":\"other\"}";
    String signature = stranger.sign(App.notificationUrl(server), nobodys);
    Client anyone = new Client(server, null).withHeader("x-paystack-signature", "00");

    // The stranger's key would verify the first three, so a 401 shows that it was not tried.
    assertThat(accountReadsOf(() -> deliver(stranger, ours)))
        .singleElement()
        .asString()
        .contains(BY_MERCHANT);
    assertThat(accountReadsOf(() -> deliver(stranger, nobodys + " ".repeat(200 << 10))))
        .singleElement()
        .asString()
        .contains(BY_MERCHANT);
    assertThat(
            accountReadsOf(() -> deliver("/webhooks/square/" + app.tenantId(), signature, nobodys)))
        .satisfiesExactly(
            first -> assertThat(first).contains(BY_MERCHANT),
            second -> assertThat(second).contains(BY_TENANT));
    assertThat(
            accountReadsOf(
                () ->
                    anyone.send(
                        "POST", "/webhooks/paystack/" + app.tenantId(), "{}".getBytes(UTF_8))))
        .hasSize(2)
        .allSatisfy(read -> assertThat(read).contains(BY_TENANT));

    deliver(stranger, nobodys).expect(200);
  }

  private List<String> accountReadsOf(Supplier<Answer> webhook) {
    AtomicReference<String> id = new AtomicReference<>();
    var statements =
        server.statementsDuring(
            () ->
                id.set(
                    webhook.get().expectProblem(401, "invalid_signature").header("X-Request-Id")));
    return statements.get(id.get()).stream()
        .filter(sql -> sql.contains(" from provider_account "))
        .toList();
  }
}
