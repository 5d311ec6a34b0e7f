package io.tillhouse.payments.provider;

import java.time.YearMonth;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A saved card as the provider had it at some moment.
 *
 * @param id the provider's id for the card
 * @param customerId the provider's id for the card's owner, as in {@link Source#customerId}
 * @param fingerprint a value that is the same each time that one card number is saved
 * @param expiry the last month in which the card is valid, if the provider says
 */
public record CardFact(
    String id,
    boolean enabled,
    @Nullable String customerId,
    @Nullable CardSummary summary,
    @Nullable String fingerprint,
    @Nullable YearMonth expiry)
    implements Fact {

  public CardFact {
    customerId = ProviderText.cleanIfGiven(customerId, ProviderText.SHORT);
    fingerprint = ProviderText.cleanIfGiven(fingerprint, ProviderText.SHORT);
  }

  /** A card whose expiry is not known. */
  public CardFact(
      String id,
      boolean enabled,
      @Nullable String customerId,
      @Nullable CardSummary summary,
      @Nullable String fingerprint) {
    this(id, enabled, customerId, summary, fingerprint, null);
  }

  /** Reads an expiry as providers write it. Empty unless it is a month of this millennium. */
  public static Optional<YearMonth> expiryOf(String month, String year) {
    return month.matches("0?[1-9]|1[0-2]") && year.matches("2\\d{3}")
        ? Optional.of(YearMonth.of(Integer.parseInt(year), Integer.parseInt(month)))
        : Optional.empty();
  }

  /** Describes a card that the provider no longer has. */
  public static CardFact gone(String id) {
    return new CardFact(id, false, null, null, null);
  }

  /** Leaves the id out of logs, because the id is all that is needed to charge the card. */
  @Override
  public String toString() {
    return "CardFact[" + summary + "]";
  }
}
