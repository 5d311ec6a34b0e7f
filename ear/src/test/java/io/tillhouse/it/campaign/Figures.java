package io.tillhouse.it.campaign;

import java.time.Duration;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** The figures that describe a campaign, in the form that docs/reliability.md uses. */
final class Figures {
  private Figures() {}

  static void print(Campaign campaign, long seed, int kills, int freezes, Duration took) {
    List<Seller> sellers = campaign.sellers;
    System.out.printf(
        """
        Campaign with seed %d: %d tenants, %d kills, %d freezes, %d s
          Operations: %d %s
          Answers to clients, by status: %s
          Provider calls in the storm: %d, of which failed: %d
          Charges: %d. Refunds: %d.
          Events: %d. Deliveries tried: %d. Accepted: %d.
        """,
        seed,
        sellers.size(),
        kills,
        freezes,
        took.toSeconds(),
        campaign.outcomes.size(),
        new TreeMap<>(
            campaign.outcomes.stream()
                .collect(Collectors.groupingBy(each -> each.sale().kind(), Collectors.counting()))),
        campaign.responses.byStatus,
        sum(sellers, seller -> faults(seller, "calls")),
        sum(sellers, seller -> faults(seller, "struck")),
        sum(
            sellers,
            seller ->
                seller.square.capturedAmounts().size() + seller.paystack.capturedAmounts().size()),
        sum(sellers, seller -> seller.square.refunds().size() + seller.paystack.refunds().size()),
        sum(sellers, seller -> seller.heard.size()),
        sum(sellers, seller -> seller.receiver.all().size()),
        sum(sellers, seller -> seller.acceptedDeliveries.get()));
  }

  private static int faults(Seller seller, String field) {
    return seller.square.randomFaults().path(field).asInt()
        + seller.paystack.randomFaults().path(field).asInt();
  }

  private static int sum(List<Seller> sellers, ToIntFunction<Seller> count) {
    return sellers.stream().mapToInt(count).sum();
  }
}
