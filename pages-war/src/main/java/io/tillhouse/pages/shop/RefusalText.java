package io.tillhouse.pages.shop;

import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Problem;
import io.tillhouse.payments.problem.Refusal;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the services' refusals, which are written for developers, into text for buyers. */
record RefusalText(BuyerText text) {
  private static final Pattern TOO_LONG = Pattern.compile("at most ([\\d,]+) characters");

  /**
   * The message for a refusal. If the form may have been submitted before, the message does not
   * promise that nothing was charged.
   */
  String of(Refusal refusal) {
    Problem problem = refusal.problem();
    return switch (problem.code()) {
      case "card_declined" ->
          unpaid(
              text.find("decline." + problem.declineCode())
                  .orElseGet(() -> text.of("decline.generic_decline")));
      case "invalid_field" ->
          Failure.isFieldRefusedByProvider(problem)
              ? unpaid(
                  text.find("provider-refused." + problem.field())
                      .orElseGet(() -> text.of("provider-refused.other")))
              : text.of("refused.field");
      case "phone_not_accepted" -> unpaid(text.of("refused.phone"));
      case "amount_not_accepted", "currency_not_supported" -> text.of("refused.amount");
      case "invalid_source" -> unpaid(text.of("refused.card"));
      case "not_found", "payment_method_revoked" -> unpaid(text.of("refused.saved-card"));
      case "payment_canceled", "fulfilment_failed" -> unpaid(text.of("decline.not_completed"));
      case "not_for_sale", "product_not_found" -> unpaid(text.of("refused.not-for-sale"));
      case "sold_out" -> unpaid(text.of("refused.sold-out"));
      case "coupon_invalid", "coupon_exhausted" -> text.of("refused.coupon");
      case "pass_too_narrow", "sign_in_needed", "not_purchased" ->
          unpaid(text.of("refused.not-allowed"));
      case "purchase_in_progress", "already_purchased", "invalid_state", "duplicate_reference" ->
          text.of("refused.in-progress");
      default -> text.find("refused." + problem.code()).orElseGet(() -> text.of("refused.other"));
    };
  }

  /** The message to show beside the field, by the field's name. */
  Map<String, String> faultsIn(Refusal refusal) {
    String field = refusal.problem().field();
    return field == null ? Map.of() : Map.of(field, at(field, refusal));
  }

  private String at(String field, Refusal refusal) {
    String detail = refusal.problem().detail();
    Matcher tooLong = TOO_LONG.matcher(detail);
    if (Failure.isFieldRefusedByProvider(refusal.problem())
        || refusal.is(Errors.PHONE_NOT_ACCEPTED)) {
      return text.of("fault.not-accepted");
    }
    if (refusal.is(CatalogErrors.DUPLICATE_ARTICLE)) {
      return text.of("fault.duplicate-title");
    }
    if (tooLong.find()) {
      return text.of("fault.too-long", tooLong.group(1));
    }
    if (detail.endsWith("must not be blank")) {
      return text.of("fault.blank");
    }
    if (detail.contains("NUL")) {
      return text.of("fault.unstorable");
    }
    return text.find("fault.field." + field).orElseGet(() -> text.of("fault.not-accepted"));
  }

  private String unpaid(String reason) {
    return text.sentences(reason, text.of("refused.nothing-charged"));
  }
}
