package io.tillhouse.payments.provider;

import java.util.List;
import java.util.Optional;

/** A provider with an API, through which we take money and can ask how things stand. */
public interface Processor extends Provider {
  /** Cheap: makes no call and opens no connection. */
  Gateway connect(Credentials credentials);

  /**
   * Whether webhooks are signed with the key that also makes calls. Whoever shares such a key owns
   * the account, and gains nothing by forging an event.
   */
  boolean signsWithItsApiKey();

  /** The script that draws the provider's card form in a browser. */
  default Optional<String> scriptUrl(Credentials credentials) {
    return Optional.empty();
  }

  /** Whether that form made the token. Other sources, such as ids, can name someone else's card. */
  default boolean isFromCardForm(String token) {
    return false;
  }

  Source.Kind kindOf(String token);

  /** Whether the token's form shows it to be this provider's, so that no other is ever sent it. */
  default boolean hasIssued(String token) {
    return false;
  }

  default List<Corridor> corridors() {
    return List.of();
  }
}
