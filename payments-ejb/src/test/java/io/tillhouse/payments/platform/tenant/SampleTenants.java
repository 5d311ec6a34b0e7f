package io.tillhouse.payments.platform.tenant;

import static io.tillhouse.payments.Fixtures.NOW;

import io.tillhouse.payments.store.TenantId;
import java.time.ZoneId;

/** Stands in for the stored tenants. */
public final class SampleTenants {
  private SampleTenants() {}

  /** Every id names the same seller, who lives in this time zone. */
  public static Tenants in(ZoneId zone) {
    Tenant seller = new Tenant("Tide School", Tenant.Mode.TEST, zone, NOW);
    return new Tenants() {
      @Override
      public Tenant get(TenantId id) {
        return seller;
      }
    };
  }
}
