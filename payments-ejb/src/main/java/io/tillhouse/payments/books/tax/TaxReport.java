package io.tillhouse.payments.books.tax;

import java.time.LocalDate;
import java.util.List;

/**
 * The tax of a period, by rate.
 *
 * @param from the first day, in the tenant's time zone
 * @param to the last day, which is included
 */
public record TaxReport(LocalDate from, LocalDate to, List<TaxReportRow> data) {}
