package io.tillhouse.sandbox.api;

import io.tillhouse.sandbox.merchant.Seller;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.wire.Fields;
import java.util.List;
import java.util.Optional;

/** The faults that lie in wait for a merchant's calls. Those on one operation strike in turn. */
public final class Faults {
  private final Table<Fault> faults;

  public Faults(Seller seller) {
    faults = seller.books().table("fault", Fault.class);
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
  }

  Optional<Fault> take(ApiOperation operation) {
    Optional<Fault> next =
        all().stream().filter(fault -> fault.operation().equals(operation.name())).findFirst();
    next.ifPresent(this::spend);
    return next;
  }

  private void spend(Fault fault) {
    if (fault.times() == 1) {
      faults.remove(fault.id());
    } else if (fault.times() != Fault.UNTIL_CLEARED) {
      faults.put(fault.id(), fault.spentOnce());
    }
  }
}
