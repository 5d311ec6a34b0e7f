package io.tillhouse.bench.trial;

import io.tillhouse.bench.measure.Load;
import io.tillhouse.bench.measure.Method;
import io.tillhouse.bench.measure.Result;
import io.tillhouse.bench.measure.Samples;
import io.tillhouse.bench.measure.Target;
import io.tillhouse.bench.rig.Checks;
import io.tillhouse.bench.rig.Postgres;
import io.tillhouse.bench.rig.Rig;
import io.tillhouse.bench.rig.Seller;
import java.util.List;

/** The time from a webhook's sending to its sale, before and after the house has filled up. */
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
    Samples alone = Samples.of(method.rounds(), round -> millisEach(seller));
    method.progress().accept("adding " + (MANY - 1) + " tenants");
    Load.rateOf(MANY - 1, Load.CLIENTS, i -> rig.newSeller());
    Checks.same("accounts", MANY, database.number("select count(*) from provider_account"));
    millisEach(seller);
    return List.of(
        new Result(
            Target.TENANTS, Samples.of(method.rounds(), round -> millisEach(seller)), alone));
  }

  private double millisEach(Seller seller) {
    return 1000 / Burst.of(rig, seller, BURST).processed();
  }
}
