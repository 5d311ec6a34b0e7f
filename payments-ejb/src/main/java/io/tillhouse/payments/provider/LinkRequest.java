package io.tillhouse.payments.provider;

import io.tillhouse.payments.money.Money;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A request to create a payment link. It holds every input, so that a retry sends the same request.
 *
 * @param key the idempotency key
 * @param reference Tillhouse's id for the checkout
 * @param ourIds Tillhouse's ids by name, to attach as metadata
 * @param customerId the provider's id for the buyer
 * @param lines what to show on the page. Their amounts are final, with the discount and the tax,
 *     and add up to the price.
 */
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
    @Nullable String customerId,
    List<Line> lines) {
  /** Units of one thing, at the price of each in minor units. */
  public record Line(String name, int quantity, long unitAmount) {}

  /**
   * A request with no lines, such as an earlier release stored, has one line for the whole price.
   */
  public LinkRequest {
    if (lines == null || lines.isEmpty()) {
      lines = List.of(new Line(itemName, 1, price.amount()));
    }
  }

  /** A request for one line. */
  public LinkRequest(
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
    this(
        key,
        locationId,
        reference,
        itemName,
        price,
        ourIds,
        note,
        redirectUrl,
        buyerEmail,
        customerId,
        List.of());
  }

  /**
   * Returns a simpler request to try after a refusal, under a new idempotency key, so that an
   * optional field never costs the sale.
   *
   * <p>Each call drops the first of these that is still present: the field that the provider
   * objected to, all the buyer's details, the note and the metadata, and the redirect URL. Returns
   * empty if nothing is left to drop, or if dropping a field cannot help.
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
    if (objection == ProviderRefusal.Objection.REDIRECT_URL && redirectUrl != null) {
      return Optional.of(
          new LinkRequest(
              newKey,
              locationId,
              reference,
              itemName,
              price,
              ourIds,
              note,
              null,
              buyerEmail,
              customerId,
              lines));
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
        newKey,
        locationId,
        reference,
        itemName,
        price,
        ourIds,
        note,
        redirectUrl,
        email,
        customer,
        lines);
  }

  private LinkRequest bare(String newKey, @Nullable String redirect) {
    return new LinkRequest(
        newKey,
        locationId,
        reference,
        itemName,
        price,
        Map.of(),
        null,
        redirect,
        null,
        null,
        lines);
  }
}
