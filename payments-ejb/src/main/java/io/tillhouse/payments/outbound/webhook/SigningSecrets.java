package io.tillhouse.payments.outbound.webhook;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * An endpoint's current secret and its earlier ones. An earlier secret goes on signing for a day
 * after it was replaced.
 */
record SigningSecrets(String current, List<Retired> retired) {
  private static final Duration OVERLAP = Duration.ofHours(24);

  /** Each retired secret adds a signature to a header, and receivers limit a header's size. */
  private static final int MAX_RETIRED = 9;

  record Retired(String secret, Instant signsUntil) {}

  SigningSecrets rotatedTo(String next, Instant now) {
    return new SigningSecrets(
        next,
        Stream.concat(Stream.of(new Retired(current, now.plus(OVERLAP))), stillSigning(now))
            .limit(MAX_RETIRED)
            .toList());
  }

  /** The secrets that sign at this time, newest first. */
  List<String> signingAt(Instant now) {
    return Stream.concat(Stream.of(current), stillSigning(now).map(Retired::secret)).toList();
  }

  @Override
  public String toString() {
    return "SigningSecrets[]";
  }

  private Stream<Retired> stillSigning(Instant now) {
    return retired.stream().filter(old -> now.isBefore(old.signsUntil()));
  }
}
