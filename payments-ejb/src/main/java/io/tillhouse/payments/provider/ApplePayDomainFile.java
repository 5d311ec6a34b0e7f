package io.tillhouse.payments.provider;

import java.util.Optional;

/**
 * The file by which Apple checks that a domain takes Apple Pay through the card form's provider.
 */
public interface ApplePayDomainFile {
  /** Empty if the provider has not given the file yet. */
  Optional<String> text();
}
