package io.tillhouse.payments.inbound.inbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.payments.provider.WebhookBody;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** Finds every value in a webhook that could identify a person, whichever provider sent it. */
final class WebhookIdentifiers {
  /**
   * Matches one of our ids, even inside other text. It also matches the hyphenated form, which is
   * used where a provider allows no underscore.
   */
  private static final Pattern OURS = Pattern.compile("\\b([a-z]{3,4})[-_]([0-9a-z]{26})\\b");

  private WebhookIdentifiers() {}

  static Set<String> digestsIn(byte[] body, @Nullable String providerPaymentId) {
    Set<String> names = new HashSet<>();
    Optional.ofNullable(providerPaymentId).ifPresent(names::add);
    collect(WebhookBody.of(body).root(), names);
    OURS.matcher(new String(body, UTF_8))
        .results()
        .forEach(id -> names.add(id.group(1) + "_" + id.group(2)));
    return names.stream().map(WebhookIdentifiers::digestOf).collect(Collectors.toSet());
  }

  static String digestOf(String name) {
    return DigestUtils.sha256Hex(name.contains("@") ? name.toLowerCase(Locale.ROOT) : name);
  }

  private static void collect(JsonNode node, Set<String> names) {
    if (node.isTextual()) {
      names.add(node.textValue());
    }
    node.forEach(child -> collect(child, names));
  }
}
