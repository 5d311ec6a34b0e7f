package io.tillhouse.bench.trial;

import io.tillhouse.bench.measure.Load;
import io.tillhouse.bench.rig.Checks;
import io.tillhouse.bench.rig.Rig;
import io.tillhouse.bench.rig.Seller;
import java.util.List;

/**
 * How fast Tillhouse handled a burst of webhooks for paid checkouts, in webhooks per second.
 *
 * @param intake the rate up to the last HTTP response, while processing also uses the cores
 * @param processed the rate from the first request until the last sale is in the ledger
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
