package io.tillhouse.payments.provider.paystack;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.payments.provider.selftest.TestKeys;
import io.tillhouse.payments.store.Ids;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Converts between our ids and Paystack's references. A reference may hold no underscore, and can
 * be used only once.
 */
final class PaystackReferences {
  private static final Pattern OURS =
      Pattern.compile("(pay|chg|chk|" + TestKeys.PREFIX + ")-([0-9a-z]{26})(\\.[0-9a-z-]+)?");
  private static final Pattern PLAN_KEY = Pattern.compile("(plan)-([0-9a-z]{16,26}-[0-9a-z-]+)");

  private PaystackReferences() {}

  static String of(String key) {
    return key.replace('_', '-');
  }

  /** Makes a new reference for a checkout whose first reference is used up. */
  static String afresh(String checkoutId) {
    return of(checkoutId + "." + Ids.next("try"));
  }

  static boolean isOfPage(JsonNode transaction) {
    return transaction.path("reference").asText().startsWith("chk-");
  }

  /** Returns the charge's key, or the checkout's id, in a transaction's reference. */
  static Optional<String> ourIdIn(JsonNode transaction) {
    return Stream.of(OURS, PLAN_KEY)
        .map(shape -> shape.matcher(transaction.path("reference").asText()))
        .filter(Matcher::matches)
        .findFirst()
        .map(ours -> ours.group(1) + "_" + ours.group(2));
  }
}
