package io.tillhouse.payments.provider;

import java.util.Optional;

/** A provider with an API, through which we take money and can ask how things stand. */
public interface Processor extends Provider {
  /** Cheap: makes no call and opens no connection. */
  Gateway connect(Credentials credentials);

  /** What a verified webhook reports, if it is a kind of event that concerns us. */
  Optional<Fact> factIn(byte[] body);

  /** The script that draws the provider's card form in a browser. */
  String scriptUrl(Credentials credentials);

  /** Whether that form made the token. Other sources, such as ids, can name someone else's card. */
  boolean isFromCardForm(String token);

  Source.Kind kindOf(String token);
}
