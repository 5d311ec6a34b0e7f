package io.tillhouse.payments.money.pricing;

/**
 * The tax of one rate in one order.
 *
 * @param net what is taxed at this rate, after the discount and without the tax
 */
public record TaxTotal(
    String taxRateId, String name, String percent, boolean inclusive, long net, long tax) {
  public TaxTotal withAmounts(long otherNet, long otherTax) {
    return new TaxTotal(taxRateId, name, percent, inclusive, otherNet, otherTax);
  }
}
