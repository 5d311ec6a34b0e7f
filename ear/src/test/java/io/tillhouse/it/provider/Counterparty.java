package io.tillhouse.it.provider;

import io.tillhouse.it.app.App;
import io.tillhouse.sandbox.api.Fault;
import io.tillhouse.sandbox.testing.Amount;
import io.tillhouse.sandbox.testing.MerchantWebhooks;
import java.util.List;

/**
 * One seller's account at a provider, behind an interface that fits any provider. It trades in
 * dollars.
 */
interface Counterparty {
  /** The provider calls that move money, or that create a payment page. */
  enum Call {
    MAKE_PAGE,
    CHARGE,
    REFUND
  }

  String type();

  void connect(App app);

  /** Returns a {@code source_id} for a card of this customer. */
  String card(String customerId);

  String declinedCard(String customerId);

  void payPage(String url);

  void failNext(Call call, Fault.Kind kind);

  void clearFaults();

  MerchantWebhooks webhooks();

  void refundInDashboard(String paymentId, long amount);

  /** Returns the dispute's id. */
  String openDispute(String paymentId);

  void endDispute(String disputeId, boolean sellerWins);

  /** Returns how much went to the bank. */
  long payOut();

  List<Amount> captured();

  List<Long> refunded();

  /** Lists the ways in which the traffic so far breaks the provider's schemas. */
  List<String> violations();
}
