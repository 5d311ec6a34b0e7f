package io.tillhouse.it.backup;

import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.App;
import io.tillhouse.it.harness.Server;
import io.tillhouse.sandbox.api.ApiOperation;
import io.tillhouse.sandbox.api.Fault;
import io.tillhouse.sandbox.api.Operation;
import io.tillhouse.sandbox.paystack.api.PaystackOperation;
import io.tillhouse.sandbox.testing.Amount;
import io.tillhouse.sandbox.testing.MerchantFaults;
import io.tillhouse.sandbox.testing.MerchantWebhooks;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import io.tillhouse.sandbox.testing.SellerCalls;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/**
 * A tenant at either provider, with one plan: $10 down, then $10.01, $10.01, $10 and $10 weekly.
 */
final class Seller<O extends ApiOperation> {
  private static final String TERMS =
      "'amount':5002,'currency':'USD','deposit_amount':1000,'installments':4,'interval':'week'";

  /** The provider's operations for listing, charging and refunding. */
  private record Calls<O>(O list, O charge, O refund) {}

  final App app;
  final MerchantWebhooks webhooks;
  final String plan;

  private final MerchantFaults<O> faults;
  private final SellerCalls<O> log;
  private final Calls<O> calls;
  private final Supplier<List<Amount>> captured;

  private <P extends MerchantFaults<O> & MerchantWebhooks & SellerCalls<O>> Seller(
      App app, P provider, Calls<O> calls, String card, Supplier<List<Amount>> captured) {
    provider.loseWebhooks();
    this.app = app;
    this.webhooks = provider;
    this.faults = provider;
    this.log = provider;
    this.calls = calls;
    this.captured = captured;
    this.plan = "/payment-plans/" + app.startPlan(card, TERMS).expect(201).id();
  }

  static Seller<Operation> at(SquareMerchant square, Server server) {
    return new Seller<>(
        App.sellingThrough(server, square),
        square,
        new Calls<>(Operation.LIST_PAYMENTS, Operation.CREATE_PAYMENT, Operation.REFUND_PAYMENT),
        square.cardToken(),
        square::capturedAmounts);
  }

  static Seller<Operation> atSquare(Server server) {
    return at(App.newMerchant(server, "USD"), server);
  }

  static Seller<PaystackOperation> atPaystack(Server server) {
    App app = App.newTenant(server, "test");
    PaystackBusiness paystack = app.connectPaystack("USD");
    return new Seller<>(
        app,
        paystack,
        new Calls<>(
            PaystackOperation.LIST_TRANSACTIONS,
            PaystackOperation.CHARGE_AUTHORIZATION,
            PaystackOperation.CREATE_REFUND),
        paystack.authorizationFor("u1@example.com"),
        paystack::capturedAmounts);
  }

  void cancel() {
    app.underNewKey().post(plan + "/cancel").expect(200);
  }

  void declineNextCharge() {
    faults.declineNext(calls.charge());
  }

  /** Requests a refund of $3 of the deposit, while the provider's refund calls are failing. */
  void leaveARefundUnanswered() {
    faults.failUntilCleared(calls.refund(), Fault.Kind.BAD_GATEWAY);
    app.refund(app.get(plan).text("deposit_payment_id"), 300).expect(202);
  }

  void blockReconciliation() {
    faults.failUntilCleared(calls.list(), Fault.Kind.BAD_GATEWAY);
  }

  void clearFaults() {
    faults.clearFaults();
  }

  int chargesAndRefundsSent() {
    return log.calls(calls.charge()).size() + log.calls(calls.refund()).size();
  }

  void awaitRefundAccepted() {
    eventually(
        () ->
            assertThat(app.list("/refunds"))
                .singleElement()
                .matches(refund -> refund.json().hasNonNull("provider_refund_id")));
  }

  void awaitRefunded() {
    eventually(() -> assertThat(app.each("/refunds", "status")).containsExactly("completed"));
  }

  /**
   * Waits until the plan counts these charges as paid, and checks that the provider has captured
   * these and no others.
   */
  void awaitPaid(long... amounts) {
    long total = LongStream.of(amounts).sum();
    eventually(() -> assertThat(app.get(plan).number("paid_amount")).isEqualTo(total));
    assertThat(captured.get().stream().mapToLong(Amount::minorUnits).toArray())
        .containsExactly(amounts);
  }
}
