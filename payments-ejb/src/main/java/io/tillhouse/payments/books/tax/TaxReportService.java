package io.tillhouse.payments.books.tax;

import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.tenant.Tenants;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Reports tax by when its money moved. */
@Stateless
public class TaxReportService {
  @Inject TaxEntries entries;
  @Inject Tenants tenants;
  @Inject BusinessClock clock;

  /**
   * Without {@code to} the period ends today, and without {@code from} it starts with that month.
   */
  public TaxReport report(TenantId tenant, @Nullable String from, @Nullable String to) {
    ZoneId zone = tenants.get(tenant).zone();
    LocalDate last = to == null ? LocalDate.ofInstant(clock.now(), zone) : Fields.date("to", to);
    LocalDate first = from == null ? last.withDayOfMonth(1) : Fields.date("from", from);
    if (first.isAfter(last)) {
      throw Errors.INVALID_FIELD.at("from", "from must not be after the last day, " + last);
    }
    return new TaxReport(
        first,
        last,
        entries.byRate(
            tenant,
            first.atStartOfDay(zone).toInstant(),
            last.plusDays(1).atStartOfDay(zone).toInstant()));
  }
}
