package io.tillhouse.sandbox.api;

import io.tillhouse.sandbox.merchant.Seller;
import io.tillhouse.sandbox.merchant.SellerClock;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.wire.Fields;
import java.util.List;
import java.util.Optional;

/**
 * The faults to inject into a seller's calls. Several faults on one operation are used in the order
 * in which they were added.
 */
public final class Faults {
  private static final String ONLY = "only";

  private final Table<Fault> faults;
  private final Table<RandomFaults> randomFaults;
  private final Table<RateLimit> rateLimit;
  private final SellerClock clock;

  public Faults(Seller seller) {
    faults = seller.store().table("fault", Fault.class);
    randomFaults = seller.store().table("weather", RandomFaults.class);
    rateLimit = seller.store().table("rate limit", RateLimit.class);
    clock = seller.clock();
  }

  public Fault add(Fields request, List<String> operations) {
    Fault fault = Fault.read(request, operations);
    return faults.put(fault.id(), fault);
  }

  public List<Fault> all() {
    return faults.all();
  }

  public void clear() {
    faults.clear();
    rateLimit.clear();
    randomFaults.find(ONLY).ifPresent(current -> randomFaults.put(ONLY, current.disabled()));
  }

  public RandomFaults randomFaults() {
    return randomFaults.find(ONLY).orElse(RandomFaults.NONE);
  }

  public RandomFaults changeRandomFaults(Fields request) {
    return randomFaults.put(ONLY, randomFaults().changedBy(request));
  }

  public RateLimit limitRate(Fields request) {
    return rateLimit.put(ONLY, RateLimit.read(request, clock.millis()));
  }

  /** Counts a call, and returns the limit if the call is over it. */
  Optional<RateLimit> exceededByCall() {
    return rateLimit
        .find(ONLY)
        .map(limit -> rateLimit.put(ONLY, limit.afterCall(clock.millis())))
        .filter(RateLimit::isExceeded);
  }

  Optional<Fault> take(ApiOperation operation) {
    Optional<Fault> next =
        all().stream().filter(fault -> fault.operation().equals(operation.name())).findFirst();
    next.ifPresent(this::spend);
    return next.or(() -> byChance(operation));
  }

  private Optional<Fault> byChance(ApiOperation operation) {
    RandomFaults current = randomFaults();
    if (current.percent() == 0) {
      return Optional.empty();
    }
    Optional<Fault> fault = current.nextFault(operation);
    randomFaults.put(ONLY, current.afterCall(fault.isPresent()));
    return fault;
  }

  private void spend(Fault fault) {
    if (fault.times() == 1) {
      faults.remove(fault.id());
    } else if (fault.times() != Fault.UNTIL_CLEARED) {
      faults.put(fault.id(), fault.spentOnce());
    }
  }
}
