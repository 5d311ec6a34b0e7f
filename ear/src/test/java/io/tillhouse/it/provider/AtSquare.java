package io.tillhouse.it.provider;

import io.tillhouse.it.app.App;
import io.tillhouse.it.provider.Counterparty.Call;
import io.tillhouse.sandbox.api.Fault;
import io.tillhouse.sandbox.testing.Amount;
import io.tillhouse.sandbox.testing.MerchantWebhooks;
import io.tillhouse.sandbox.testing.SquareMerchant;
import io.tillhouse.sandbox.testing.SquareSchemas;
import java.util.List;
import java.util.Optional;

import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT_LINK;
import static io.tillhouse.sandbox.api.Operation.REFUND_PAYMENT;

record AtSquare(SquareMerchant square) implements Counterparty {
  private static final Optional<SquareSchemas> SCHEMAS = SquareSchemas.fromEnvironment();

  @Override
  public String type() {
    return "square";
  }

  @Override
  public void connect(App app) {
    app.connect(square).expect(200);
  }

  @Override
  public String card(String customerId) {
    return square.cardToken();
  }

  @Override
  public String declinedCard(String customerId) {
    return square.declinedCardToken("INSUFFICIENT_FUNDS");
  }

  @Override
  public void payPage(String url) {
    square.pay(url);
  }

  @Override
  public void failNext(Call call, Fault.Kind kind) {
    square.failNext(
        switch (call) {
          case MAKE_PAGE -> CREATE_PAYMENT_LINK;
          case CHARGE -> CREATE_PAYMENT;
          case REFUND -> REFUND_PAYMENT;
        },
        kind,
        1);
  }

  @Override
  public void clearFaults() {
    square.clearFaults();
  }

  @Override
  public MerchantWebhooks webhooks() {
    return square;
  }

  @Override
  public void refundInDashboard(String paymentId, long amount) {
    square.refundInDashboard(paymentId, amount);
  }

  @Override
  public String openDispute(String paymentId) {
    return square.openDispute(paymentId).path("id").asText();
  }

  @Override
  public void endDispute(String disputeId, boolean sellerWins) {
    square.moveDispute(disputeId, sellerWins ? "WON" : "LOST");
  }

  @Override
  public long payOut() {
    return square.payOut().at("/amount_money/amount").asLong();
  }

  @Override
  public List<Amount> captured() {
    return square.capturedAmounts();
  }

  @Override
  public List<Long> refunded() {
    return square.refunds().stream().map(each -> each.at("/amount_money/amount").asLong()).toList();
  }

  @Override
  public List<String> violations() {
    return SCHEMAS.map(schemas -> schemas.violations(square)).orElse(List.of());
  }
}
