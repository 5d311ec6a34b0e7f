package io.tillhouse.catalog.tax;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.money.pricing.Percent;
import io.tillhouse.payments.money.pricing.Rate;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import java.time.Instant;

/** A named percentage. An order copies it, so an edit changes only later sales. */
@Entity
public class TaxRate extends TenantEntity {
  private static final String WHEN_NEW = "for a new tax rate";

  private String rateId;
  private String name;
  private String percent;
  private boolean inclusive;
  private long version;

  protected TaxRate() {}

  TaxRate(TenantId tenant, String rateId, TaxRateDetails details, Instant now) {
    super(Ids.next("rate"), tenant, now);
    if (!rateId.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.:-]{0,99}")) {
      throw Errors.INVALID_FIELD.at("id", "id must be 1 to 100 letters, digits or _ . : -");
    }
    this.rateId = rateId;
    this.name = Fields.required("name", details.name(), WHEN_NEW);
    this.percent =
        Percent.parse("percent", Fields.required("percent", details.percent(), WHEN_NEW)).text();
    this.inclusive = Fields.required("inclusive", details.inclusive(), WHEN_NEW);
  }

  /** Returns whether anything changed. */
  boolean revise(TaxRateDetails details) {
    Rate before = asRate();
    name = requireNonNullElse(details.name(), name);
    percent = Percent.parse("percent", requireNonNullElse(details.percent(), percent)).text();
    inclusive = requireNonNullElse(details.inclusive(), inclusive);
    if (asRate().equals(before)) {
      return false;
    }
    version++;
    return true;
  }

  public Rate asRate() {
    return new Rate(rateId, name, Percent.of(percent), inclusive);
  }

  public TaxRateView view() {
    return new TaxRateView(rateId, name, percent, inclusive, createdAt(), version);
  }
}
