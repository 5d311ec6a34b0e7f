package io.tillhouse.bench.trial;

import io.tillhouse.bench.measure.Load;
import io.tillhouse.bench.measure.Method;
import io.tillhouse.bench.rig.Rig;
import io.tillhouse.bench.rig.Seller;
import java.time.Duration;

/** Warms up the floor, and measures one round of it as a baseline. */
public final class Baselines {
  static final Duration ROUND = Duration.ofSeconds(3);
  static final int TIMED_CALLS = 300;

  private Baselines() {}

  public static void warmUp(Rig rig, Method method) {
    method.warmUp(
        "the floor",
        rig.floorServer()::compilerSeconds,
        clients ->
            Load.rateFor(ROUND.multipliedBy(2), clients, () -> rig.floor().store(Seller.CHARGE)));
  }

  static double floorRate(Rig rig, String body) {
    return Load.rateFor(ROUND, Load.CLIENTS, () -> rig.floor().store(body));
  }

  static double floorMillis(Rig rig) {
    return Load.medianMillis(TIMED_CALLS, i -> rig.floor().store(Seller.CHARGE));
  }
}
