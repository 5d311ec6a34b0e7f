package io.tillhouse.payments.money.pricing;

/**
 * A tax rate, as it is when an order is priced.
 *
 * @param inclusive whether a listed price includes the tax. Otherwise the tax is added.
 */
public record Rate(String id, String name, Percent percent, boolean inclusive) {
  long taxOn(long amount, TaxRounding rounding) {
    return inclusive
        ? percent.includedIn(amount, rounding.mode())
        : percent.appliedTo(amount, rounding.mode());
  }
}
