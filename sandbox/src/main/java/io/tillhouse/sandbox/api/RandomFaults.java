package io.tillhouse.sandbox.api;

import io.tillhouse.sandbox.wire.Fields;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Faults that are injected at random into any operation. The seed alone determines whether the n-th
 * call gets a fault, and which kind.
 *
 * @param calls how many calls have arrived while the percentage was above zero
 * @param struck how many of those calls got a fault
 */
public record RandomFaults(long percent, long seed, long hangMillis, long calls, long struck) {
  static final RandomFaults NONE = new RandomFaults(0, 0, 0, 0, 0);

  /**
   * Only the kinds that leave the caller unsure of the outcome. A decline or a refusal would be a
   * definite answer.
   */
  private static final List<Fault.Kind> KINDS =
      List.of(
          Fault.Kind.ERROR,
          Fault.Kind.RATE_LIMIT,
          Fault.Kind.BAD_GATEWAY,
          Fault.Kind.ERROR_AFTER,
          Fault.Kind.HANG_BEFORE,
          Fault.Kind.HANG_AFTER,
          Fault.Kind.DROP_REPLY);

  RandomFaults changedBy(Fields request) {
    return new RandomFaults(
        request.number("percent", 0, 100).orElseThrow(() -> request.missing("percent")),
        request.number("seed", Long.MIN_VALUE, Long.MAX_VALUE).orElse(seed),
        request.duration("duration").orElse(Duration.ofMinutes(2)).toMillis(),
        calls,
        struck);
  }

  RandomFaults disabled() {
    return new RandomFaults(0, seed, hangMillis, calls, struck);
  }

  Optional<Fault> nextFault(ApiOperation operation) {
    SplittableRandom random = new SplittableRandom(new SplittableRandom(seed).nextLong() + calls);
    return random.nextInt(100) < percent
        ? Optional.of(Fault.once(operation, KINDS.get(random.nextInt(KINDS.size())), hangMillis))
        : Optional.empty();
  }

  RandomFaults afterCall(boolean gotFault) {
    return new RandomFaults(percent, seed, hangMillis, calls + 1, struck + (gotFault ? 1 : 0));
  }
}
