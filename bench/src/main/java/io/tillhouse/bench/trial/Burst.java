package io.tillhouse.bench.trial;

import io.tillhouse.bench.measure.Load;
import io.tillhouse.bench.rig.Checks;
import io.tillhouse.bench.rig.Rig;
import io.tillhouse.bench.rig.Seller;
import java.util.List;

/**
 * How fast a burst of paid checkouts' webhooks went, in webhooks a second.
 *
 * @param intake up to the last answer, while processing takes its share of the cores
 * @param processed from the first request to the last sale in the books
 */
record Burst(double intake, double processed) {
  static Burst of(Rig rig, Seller seller, int size) {
    return of(rig, seller, size, Load.CLIENTS);
  }

  static Burst of(Rig rig, Seller seller, int size, int clients) {
    List<Seller.Webhook> webhooks = seller.openCheckouts(size, clients);
    rig.awaitQuiet();
    long expected = seller.sales() + size;
    double intake = Load.rateOf(size, clients, i -> seller.report(webhooks.get(i)));
    double restMillis =
        Load.millis(() -> Checks.waitFor("the sales", () -> seller.sales() == expected));
    rig.awaitQuiet();
    return new Burst(intake, size / (size / intake + restMillis / 1000));
  }
}
