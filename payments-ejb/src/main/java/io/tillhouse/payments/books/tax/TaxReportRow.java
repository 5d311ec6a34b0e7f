package io.tillhouse.payments.books.tax;

/**
 * One rate's tax over a period, in one currency. A rate that was edited has a row for each of its
 * forms.
 *
 * @param sales what was paid at this rate, without the tax
 * @param returns what refunds and lost disputes took back at this rate, without the tax
 * @param net the sales less the returns
 * @param tax what was collected, less what was returned
 */
public record TaxReportRow(
    String taxRateId,
    String name,
    String percent,
    boolean inclusive,
    String currency,
    long sales,
    long taxCollected,
    long returns,
    long taxReturned,
    long net,
    long tax) {}
