package io.tillhouse.sandbox.paystack.transaction;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.paystack.business.Business;
import io.tillhouse.sandbox.paystack.business.PaystackError;
import io.tillhouse.sandbox.paystack.business.PaystackSwitch;
import io.tillhouse.sandbox.paystack.business.PaystackTask;
import io.tillhouse.sandbox.paystack.transaction.Transaction.Stage;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Json;
import io.tillhouse.sandbox.wire.RealTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * {@code POST /charge}: a transfer to a temporary account, a mobile money prompt, an EFT or a test
 * card.
 */
public record DirectCharges(Business business) {
  /** The one-time password that every phone receives. */
  public static final String OTP = "123456";

  private static final List<String> RAILS = List.of("bank_transfer", "mobile_money", "eft", "card");
  private static final Duration SHORTEST_ACCOUNT = Duration.ofMinutes(15);
  private static final Duration LONGEST_ACCOUNT = Duration.ofHours(8);
  private static final Duration PROMPT_LIFETIME = Duration.ofMinutes(3);

  public Transaction create(Fields request, Optional<String> forcedDecline) {
    Terms terms = Terms.read(business, request);
    List<String> rails = RAILS.stream().filter(request::has).toList();
    if (rails.size() != 1) {
      throw PaystackError.invalid("Send exactly one of " + RAILS);
    }
    String rail = rails.get(0);
    if (!terms.market().channels().contains(rail)) {
      throw PaystackError.invalid(rail + " is not available for " + terms.market());
    }
    Fields details = request.requiredObject(rail);
    if (rail.equals("card")) {
      return new TestCards(business).charge(terms, details, forcedDecline);
    }
    Transaction waiting =
        switch (rail) {
          case "bank_transfer" -> openAccount(terms, details);
          case "mobile_money" -> startMobileMoney(terms, details);
          default -> openEftPage(terms, details);
        };
    Transactions transactions = new Transactions(business);
    return forcedDecline
        .map(reason -> transactions.fail(waiting, reason))
        .orElseGet(() -> transactions.save(waiting));
  }

  /** A wrong one-time password does not fail the charge, so the buyer can try again. */
  public Transaction submitOtp(Fields request, Optional<String> forcedDecline) {
    String otp = request.requiredText("otp");
    Transactions transactions = new Transactions(business);
    Transaction transaction = transactions.chargeByReference(request.requiredText("reference"));
    if (transaction.stage() != Stage.AWAITING_OTP) {
      throw PaystackError.invalid("This charge is not waiting for an OTP");
    }
    if (!otp.equals(OTP)) {
      throw PaystackError.of(400, "invalid_otp", "The OTP is incorrect");
    }
    if (forcedDecline.isPresent()) {
      return transactions.fail(transaction, forcedDecline.get());
    }
    return business.has(PaystackSwitch.OTP_LEADS_TO_PROMPT)
        ? transactions.save(prompt(transaction))
        : new Outcomes(business).pay(transaction, Fields.of(Json.object()));
  }

  private Transaction openAccount(Terms terms, Fields details) {
    Instant now = RealTime.now();
    Instant wanted = Timestamps.in(details, "account_expires_at").orElse(Instant.MAX);
    Instant expiry =
        Collections.max(
            List.of(
                now.plus(SHORTEST_ACCOUNT),
                Collections.min(List.of(wanted, now.plus(LONGEST_ACCOUNT)))));
    Transaction draft = new Transactions(business).draft(terms, "bank_transfer");
    ObjectNode account =
        step("pending_bank_transfer", "Please make a transfer to the account specified")
            .put("account_name", "SANDBOX CHECKOUT")
            .put("account_number", draft.id().substring(draft.id().length() - 10))
            .put("account_expires_at", Json.timestamp(expiry));
    account.putObject("bank").put("id", 24).put("name", "Test Bank").put("slug", "test-bank");
    business.schedule().plan(PaystackTask.LAPSE_CHARGE, draft.id(), Duration.between(now, expiry));
    return waiting(draft, Stage.AWAITING_TRANSFER, account);
  }

  private Transaction startMobileMoney(Terms terms, Fields details) {
    if (details.phone("phone").isEmpty()) {
      throw details.missing("phone");
    }
    String network =
        details
            .oneOf("provider", terms.market().mobileNetworks())
            .orElseThrow(() -> details.missing("provider"));
    Transaction draft = new Transactions(business).draft(terms, "mobile_money");
    if (!network.equals("vod")) {
      return prompt(draft);
    }
    business.schedule().plan(PaystackTask.LAPSE_CHARGE, draft.id(), PROMPT_LIFETIME);
    return waiting(
        draft, Stage.AWAITING_OTP, step("send_otp", "Please enter the code sent to your phone"));
  }

  private Transaction prompt(Transaction transaction) {
    business.schedule().plan(PaystackTask.LAPSE_CHARGE, transaction.id(), PROMPT_LIFETIME);
    return waiting(
        transaction,
        Stage.AWAITING_PROMPT,
        step("pay_offline", "Please approve the payment on your mobile phone"));
  }

  private Transaction openEftPage(Terms terms, Fields details) {
    if (details.oneOf("provider", List.of("ozow")).isEmpty()) {
      throw details.missing("provider");
    }
    Transaction draft = new Transactions(business).draft(terms, "eft").onPage(List.of("eft"), null);
    return waiting(
        draft,
        Stage.ON_PAGE,
        Json.object()
            .put("status", "open_url")
            .put("url", new PagePayments(business).urlOf(draft)));
  }

  private Transaction waiting(Transaction transaction, Stage stage, ObjectNode instructions) {
    String status = business.has(PaystackSwitch.WAITING_CHARGE_IS_PENDING) ? "pending" : "ongoing";
    return transaction.withInstructions(instructions).at(stage, status, "Transaction in progress");
  }

  private static ObjectNode step(String status, String text) {
    return Json.object().put("status", status).put("display_text", text);
  }
}
