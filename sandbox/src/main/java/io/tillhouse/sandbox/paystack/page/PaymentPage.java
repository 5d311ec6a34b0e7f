package io.tillhouse.sandbox.paystack.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tillhouse.sandbox.http.Reply;
import io.tillhouse.sandbox.http.Request;
import io.tillhouse.sandbox.http.Router;
import io.tillhouse.sandbox.page.Html;
import io.tillhouse.sandbox.page.Widgets;
import io.tillhouse.sandbox.paystack.business.Business;
import io.tillhouse.sandbox.paystack.business.Businesses;
import io.tillhouse.sandbox.paystack.transaction.Outcomes;
import io.tillhouse.sandbox.paystack.transaction.PagePayments;
import io.tillhouse.sandbox.paystack.transaction.Transaction;
import io.tillhouse.sandbox.paystack.transaction.Transactions;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Money;
import java.net.URLEncoder;
import java.util.function.BiFunction;

/** The page at a transaction's {@code authorization_url}, and at an EFT's {@code url}. */
public record PaymentPage(Businesses businesses) {
  private static final String PATH = PagePayments.PATH + "/{business}/{code}";

  public void addTo(Router router) {
    router.add(
        "GET",
        PATH,
        request ->
            whileOpen(request, (business, transaction) -> form(transaction, 200, Html.EMPTY)));
    router.add(
        "POST",
        PATH,
        request ->
            whileOpen(
                request, (business, transaction) -> submit(business, transaction, request.form())));
  }

  private Reply whileOpen(Request request, BiFunction<Business, Transaction, Reply> action) {
    return businesses
        .find(request.path("business"))
        .flatMap(
            business ->
                business
                    .store()
                    .step(
                        () ->
                            new Transactions(business)
                                .withAccessCode(request.path("code"))
                                .map(
                                    transaction ->
                                        transaction.stage() == Transaction.Stage.ON_PAGE
                                            ? action.apply(business, transaction)
                                            : closed(transaction))))
        .orElseGet(
            () -> Html.notice(404, "There is no such payment", "Ask the seller for a new link."));
  }

  private static Reply submit(Business business, Transaction transaction, Fields form) {
    Outcomes outcomes = new Outcomes(business);
    Fields choices = Fields.of(form.json().retain("channel"));
    if (form.has("decline")) {
      Transaction declined = outcomes.decline(transaction, choices);
      return declined.awaitsOutcome()
          ? form(
              declined,
              402,
              Html.of("<p class=\"problem\" role=\"alert\">The payment was declined.</p>"))
          : closed(declined);
    }
    Transaction paid = outcomes.pay(transaction, choices);
    String callback = paid.callbackUrl();
    String reference = URLEncoder.encode(paid.reference(), UTF_8);
    return callback == null
        ? closed(paid)
        : Reply.seeOther(callback, "trxref=" + reference + "&reference=" + reference);
  }

  private static Reply form(Transaction transaction, int status, Html problem) {
    String price = new Money(transaction.amount(), transaction.currency()).display();
    return Html.of(
            """
            <main class="card">
            <h1>Checkout</h1>
            <p class="line"><span>%s</span><strong>%s</strong></p>
            %s
            <form method="post" class="checkout">
            <label class="wide">Pay by %s</label>
            <button class="wide" type="submit">Pay %s</button>
            <button class="wide" type="submit" name="decline" value="yes">Be declined</button>
            </form>
            </main>
            """,
            transaction.email(),
            price,
            problem,
            Widgets.choice("channel", transaction.channels()),
            price)
        .asPage(status, "Checkout");
  }

  private static Reply closed(Transaction transaction) {
    return switch (transaction.stage()) {
      case PAID -> Html.notice(200, "Thank you", "This transaction has been paid.");
      case FAILED -> Html.notice(410, "This payment has failed", "Ask the seller for a new link.");
      default -> Html.notice(200, "Please wait", "This payment is in progress.");
    };
  }
}
