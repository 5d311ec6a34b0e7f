package io.tillhouse.bench.trial;

import io.tillhouse.bench.measure.Load;
import io.tillhouse.bench.measure.Method;
import io.tillhouse.bench.measure.Result;
import io.tillhouse.bench.measure.Target;
import io.tillhouse.bench.rig.Checks;
import io.tillhouse.bench.rig.Postgres;
import io.tillhouse.bench.rig.Rig;
import io.tillhouse.bench.rig.Seller;
import java.util.List;

/**
 * Measures the time from sending a webhook until its sale is recorded, alternately with a thousand
 * tenants in the database and with one.
 */
public record Tenants(Rig rig, Postgres database, Method method) implements Trial {
  private static final int MANY = 1000;
  private static final int BURST = 500;

  @Override
  public List<Target> targets() {
    return List.of(Target.TENANTS);
  }

  @Override
  public List<Result> run() {
    database.empty();
    Seller seller = rig.newSeller();
    method.warmUp("one tenant", () -> 1000 / millisEach(seller));
    method.progress().accept("adding " + (MANY - 1) + " tenants");
    Load.rateOf(MANY - 1, Load.CLIENTS, i -> rig.newSeller());
    rig.awaitQuiet();
    OtherTenants otherTenants = new OtherTenants(database, seller);
    method.warmUp("many tenants", () -> 1000 / millisEach(seller));
    otherTenants.remove();
    return List.of(
        method.compare(
            Target.TENANTS,
            () -> {
              otherTenants.restore();
              double millis = millisAmong(MANY, seller);
              otherTenants.remove();
              return millis;
            },
            () -> millisAmong(1, seller)));
  }

  private double millisAmong(int tenants, Seller seller) {
    Checks.same("accounts", tenants, database.number("select count(*) from provider_account"));
    return millisEach(seller);
  }

  private double millisEach(Seller seller) {
    return 1000 / Burst.of(rig, seller, BURST).processed();
  }
}
