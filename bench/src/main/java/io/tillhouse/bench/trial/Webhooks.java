package io.tillhouse.bench.trial;

import io.tillhouse.bench.measure.Method;
import io.tillhouse.bench.measure.Result;
import io.tillhouse.bench.measure.Target;
import io.tillhouse.bench.rig.Checks;
import io.tillhouse.bench.rig.Rig;
import io.tillhouse.bench.rig.Seller;
import java.util.List;

/**
 * Measures how fast Tillhouse accepts and processes bursts of Square's webhooks for paid checkouts.
 */
public record Webhooks(Rig rig, Method method) implements Trial {
  private static final int BURST = 1200;

  @Override
  public List<Target> targets() {
    return List.of(Target.INTAKE, Target.PROCESSED);
  }

  @Override
  public List<Result> run() {
    Seller seller = rig.newSeller();
    Seller.Webhook sample = seller.openCheckouts(1, 1).get(0);
    seller.report(sample);
    method.warmUp(
        "webhooks",
        rig.product()::compilerSeconds,
        clients -> Burst.of(rig, seller, clients == 1 ? BURST / 4 : BURST, clients).processed());
    List<Result> results =
        method.compare(
            targets(),
            () -> {
              Burst burst = Burst.of(rig, seller, BURST);
              return List.of(burst.intake(), burst.processed());
            },
            () -> Baselines.floorRate(rig, sample.body()));
    Checks.same("purchases", seller.sales(), seller.count("/purchases?status=active"));
    Checks.same("events", seller.sales(), seller.count("/webhooks/events?type=purchase.granted"));
    return results;
  }
}
