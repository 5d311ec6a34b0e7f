package io.tillhouse.sandbox.api;

import io.tillhouse.sandbox.wire.Fields;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Faults by chance, on any operation. Whether the n-th call is struck, and how, follows from the
 * seed alone.
 *
 * @param calls how many have come while the chance was above zero
 * @param struck how many of those met a fault
 */
public record RandomFaults(long percent, long seed, long hangMillis, long calls, long struck) {
  static final RandomFaults CALM = new RandomFaults(0, 0, 0, 0, 0);

  /** Those that leave the outcome unknown. A decline or a refusal would be an answer. */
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

  RandomFaults calmed() {
    return new RandomFaults(0, seed, hangMillis, calls, struck);
  }

  Optional<Fault> nextFault(ApiOperation operation) {
    SplittableRandom dice = new SplittableRandom(new SplittableRandom(seed).nextLong() + calls);
    return dice.nextInt(100) < percent
        ? Optional.of(Fault.once(operation, KINDS.get(dice.nextInt(KINDS.size())), hangMillis))
        : Optional.empty();
  }

  RandomFaults afterCall(boolean wasStruck) {
    return new RandomFaults(percent, seed, hangMillis, calls + 1, struck + (wasStruck ? 1 : 0));
  }
}
