package io.tillhouse.bench.measure;

import java.util.Locale;

/** The product's readings and the baseline's readings for one target. */
public record Result(Target target, Samples product, Samples baseline) {
  private static final String ROW = "%-15s %6s  %-14s %10s %10s  %-8s %s";
  public static final String HEADING =
      ROW.formatted("name", "ratio", "spread", "product", "baseline", "target", "");

  /**
   * The median of the ratios of the individual rounds, so that a period in which the machine is
   * slow cancels out.
   */
  public double ratio() {
    return product.over(baseline).median();
  }

  public String row() {
    Samples ratios = product.over(baseline);
    return ROW.formatted(
        target.label(),
        show(ratio()),
        show(ratios.min()) + " to " + show(ratios.max()),
        target.show(product.median()),
        target.show(baseline.median()),
        target.bound(),
        target.isMetBy(ratio()) ? "met" : "MISSED");
  }

  private static String show(double ratio) {
    return String.format(Locale.ROOT, ratio < 1 ? "%.3f" : "%.2f", ratio);
  }
}
