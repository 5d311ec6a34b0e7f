package io.tillhouse.it.provider;

import static io.tillhouse.sandbox.paystack.api.PaystackOperation.CHARGE_AUTHORIZATION;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.CREATE_REFUND;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.INITIALIZE_TRANSACTION;

import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Switches;
import io.tillhouse.it.harness.Server;
import io.tillhouse.it.provider.Counterparty.Call;
import io.tillhouse.sandbox.api.Fault;
import io.tillhouse.sandbox.paystack.transaction.Authorizations;
import io.tillhouse.sandbox.testing.Amount;
import io.tillhouse.sandbox.testing.MerchantWebhooks;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import io.tillhouse.sandbox.testing.PaystackSchemas;
import java.util.List;
import java.util.Optional;

record AtPaystack(PaystackBusiness paystack) implements Counterparty {
  private static final Optional<PaystackSchemas> SCHEMAS = PaystackSchemas.fromEnvironment();

  static AtPaystack open(Server server, Switches switches) {
    PaystackBusiness business =
        PaystackBusiness.create(
            server.sandboxUrl(), "USD", server.url() + "/api/v1/webhooks/paystack");
    return new AtPaystack(switches.setOn(business));
  }

  @Override
  public String type() {
    return "paystack";
  }

  @Override
  public void connect(App app) {
    app.put("/providers/paystack", "{'secret_key':'%s'}", paystack.secretKey()).expect(200);
  }

  @Override
  public String card(String customerId) {
    return paystack.authorizationFor(customerId + "@example.com");
  }

  @Override
  public String declinedCard(String customerId) {
    String code = card(customerId);
    paystack.answerCharges(code, Authorizations.Response.DECLINE);
    return code;
  }

  @Override
  public void payPage(String url) {
    paystack.pay(url);
  }

  @Override
  public void failNext(Call call, Fault.Kind kind) {
    paystack.failNext(
        switch (call) {
          case MAKE_PAGE -> INITIALIZE_TRANSACTION;
          case CHARGE -> CHARGE_AUTHORIZATION;
          case REFUND -> CREATE_REFUND;
        },
        kind,
        1);
  }

  @Override
  public void clearFaults() {
    paystack.clearFaults();
  }

  @Override
  public MerchantWebhooks webhooks() {
    return paystack;
  }

  @Override
  public void refundInDashboard(String paymentId, long amount) {
    paystack.refundInDashboard(paymentId, amount);
  }

  @Override
  public String openDispute(String paymentId) {
    return paystack.openDispute(paymentId).path("id").asText();
  }

  @Override
  public void endDispute(String disputeId, boolean sellerWins) {
    paystack.resolveDispute(disputeId, sellerWins ? "declined" : "merchant-accepted");
  }

  @Override
  public long payOut() {
    return paystack.payOut().path("effective_amount").asLong();
  }

  @Override
  public List<Amount> captured() {
    return paystack.capturedAmounts();
  }

  @Override
  public List<Long> refunded() {
    return paystack.refunds().stream().map(each -> each.path("amount").asLong()).toList();
  }

  @Override
  public List<String> violations() {
    return SCHEMAS.map(schemas -> schemas.violations(paystack)).orElse(List.of());
  }
}
