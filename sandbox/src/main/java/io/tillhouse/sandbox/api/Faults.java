package io.tillhouse.sandbox.api;

import io.tillhouse.sandbox.merchant.Seller;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.wire.Fields;
import java.util.List;
import java.util.Optional;

/** The faults that lie in wait for a merchant's calls. Those on one operation strike in turn. */
public final class Faults {
  private static final String ONLY = "only";

  private final Table<Fault> faults;
  private final Table<RandomFaults> weather;

  public Faults(Seller seller) {
    faults = seller.store().table("fault", Fault.class);
    weather = seller.store().table("weather", RandomFaults.class);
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
    weather.find(ONLY).ifPresent(now -> weather.put(ONLY, now.calmed()));
  }

  public RandomFaults weather() {
    return weather.find(ONLY).orElse(RandomFaults.CALM);
  }

  public RandomFaults changeWeather(Fields request) {
    return weather.put(ONLY, weather().changedBy(request));
  }

  Optional<Fault> take(ApiOperation operation) {
    Optional<Fault> next =
        all().stream().filter(fault -> fault.operation().equals(operation.name())).findFirst();
    next.ifPresent(this::spend);
    return next.or(() -> byChance(operation));
  }

  private Optional<Fault> byChance(ApiOperation operation) {
    RandomFaults now = weather();
    if (now.percent() == 0) {
      return Optional.empty();
    }
    Optional<Fault> fault = now.nextFault(operation);
    weather.put(ONLY, now.afterCall(fault.isPresent()));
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
