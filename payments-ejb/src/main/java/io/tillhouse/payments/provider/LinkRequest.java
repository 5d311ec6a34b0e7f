package io.tillhouse.payments.provider;

import io.tillhouse.payments.money.Money;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Everything that goes into creating a payment link, so that a retry sends the same. */
public record LinkRequest(
    String key,
    @Nullable String locationId,
    String reference,
    String itemName,
    Money price,
    Map<String, String> ourIds,
    @Nullable String note,
    @Nullable String redirectUrl,
    @Nullable String buyerEmail,
    @Nullable String customerId) {

  /**
   * The request to try after a refusal, under a new key, so that a nicety never costs the sale.
   * What the provider named goes first, then what describes the buyer, then our notes, and last the
   * way back to the shop. Empty when nothing is left to give up.
   */
  public Optional<LinkRequest> plainer(ProviderRefusal.Objection objection, String newKey) {
    if (objection == ProviderRefusal.Objection.CREDENTIALS
        || objection == ProviderRefusal.Objection.ESSENTIALS) {
      return Optional.empty();
    }
    if (objection == ProviderRefusal.Objection.EMAIL && buyerEmail != null) {
      return Optional.of(withBuyer(newKey, null, customerId));
    }
    if (objection == ProviderRefusal.Objection.CUSTOMER && customerId != null) {
      return Optional.of(withBuyer(newKey, buyerEmail, null));
    }
    if (buyerEmail != null || customerId != null) {
      return Optional.of(withBuyer(newKey, null, null));
    }
    if (note != null) {
      return Optional.of(bare(newKey, redirectUrl));
    }
    return redirectUrl == null ? Optional.empty() : Optional.of(bare(newKey, null));
  }

  private LinkRequest withBuyer(String newKey, @Nullable String email, @Nullable String customer) {
    return new LinkRequest(
        newKey, locationId, reference, itemName, price, ourIds, note, redirectUrl, email, customer);
  }

  private LinkRequest bare(String newKey, @Nullable String redirect) {
    return new LinkRequest(
        newKey, locationId, reference, itemName, price, Map.of(), null, redirect, null, null);
  }
}
