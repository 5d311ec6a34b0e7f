package io.tillhouse.payments.provider.paystack;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.payments.provider.WebhookBody;
import io.tillhouse.payments.store.Ids;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Our ids as Paystack's references, which may hold no underscore and can be used only once. */
final class References {
  /** A reference that comes from a plan's key names no payment, so the metadata does. */
  static final String PAYMENT_ID = "tillhouse_payment_id";

  private static final Pattern OURS = Pattern.compile("(pay|chk)-([0-9a-z]{26})(\\.[0-9a-z-]+)?");

  private References() {}

  static String of(String key) {
    return key.replace('_', '-');
  }

  /** Another for the same checkout. */
  static String afresh(String checkoutId) {
    return of(checkoutId + "." + Ids.next("try"));
  }

  static boolean isOfPage(JsonNode transaction) {
    return transaction.path("reference").asText().startsWith("chk-");
  }

  /** The payment or the checkout that a transaction says it is for. */
  static Optional<String> ourIdIn(JsonNode transaction) {
    Matcher ours = OURS.matcher(transaction.path("reference").asText());
    if (ours.matches()) {
      return Optional.of(ours.group(1) + "_" + ours.group(2));
    }
    JsonNode metadata = transaction.path("metadata");
    WebhookBody fields =
        metadata.isTextual()
            ? WebhookBody.of(metadata.asText().getBytes(UTF_8))
            : new WebhookBody(metadata);
    return fields.id("/" + PAYMENT_ID);
  }
}
