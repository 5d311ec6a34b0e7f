package io.tillhouse.bench.measure;

import java.util.Locale;

/** The figures that a run reports, each with the ratio to its baseline that it should meet. */
public enum Target {
  INTAKE(0.7, Unit.RATE),
  PROCESSED(0.2, Unit.RATE),
  CHARGES(0.15, Unit.RATE),
  CHARGE_LATENCY(10, Unit.TIME),
  SLOW_PROVIDER(0.9, Unit.RATE),
  DELIVERIES(1.0, Unit.RATE),
  EVENT_LATENCY(20, Unit.TIME),
  GROWTH(1.5, Unit.TIME),
  TENANTS(1.2, Unit.TIME);

  private enum Unit {
    RATE,
    TIME
  }

  private final double ratio;
  private final Unit unit;

  Target(double ratio, Unit unit) {
    this.ratio = ratio;
    this.unit = unit;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isMetBy(double measured) {
    return unit == Unit.RATE ? measured >= ratio : measured <= ratio;
  }

  String bound() {
    return (unit == Unit.RATE ? ">= " : "<= ") + ratio;
  }

  String show(double reading) {
    return unit == Unit.RATE
        ? String.format(Locale.ROOT, "%.0f/s", reading)
        : String.format(Locale.ROOT, "%.2f ms", reading);
  }
}
