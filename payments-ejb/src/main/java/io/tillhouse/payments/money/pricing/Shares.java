package io.tillhouse.payments.money.pricing;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Divides whole amounts, so that no minor unit is made or lost. */
final class Shares {
  private Shares() {}

  /**
   * Shares an amount in proportion to the weights. The units that are left over go to the largest
   * remainders, and among equal remainders to the earliest. If the amount is at most the sum of the
   * weights, no share exceeds its weight.
   */
  static long[] of(long amount, long[] weights) {
    long[] shares = new long[weights.length];
    if (amount == 0) {
      return shares;
    }
    BigInteger whole = BigInteger.valueOf(LongStream.of(weights).sum());
    long[] remainders = new long[weights.length];
    for (int i = 0; i < weights.length; i++) {
      BigInteger[] division =
          BigInteger.valueOf(amount)
              .multiply(BigInteger.valueOf(weights[i]))
              .divideAndRemainder(whole);
      shares[i] = division[0].longValueExact();
      remainders[i] = division[1].longValueExact();
    }
    IntStream.range(0, weights.length)
        .boxed()
        .sorted(Comparator.comparingLong(i -> -remainders[i]))
        .limit(amount - LongStream.of(shares).sum())
        .forEach(i -> shares[i]++);
    return shares;
  }

  /** Returns {@code amount × part / whole}. Nothing of nothing is zero. */
  static long fraction(long amount, long part, long whole, RoundingMode rounding) {
    return part == 0
        ? 0
        : BigDecimal.valueOf(amount)
            .multiply(BigDecimal.valueOf(part))
            .divide(BigDecimal.valueOf(whole), 0, rounding)
            .longValueExact();
  }
}
