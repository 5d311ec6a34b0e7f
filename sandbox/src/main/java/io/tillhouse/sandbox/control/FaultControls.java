package io.tillhouse.sandbox.control;

import io.tillhouse.sandbox.api.CallLog;
import io.tillhouse.sandbox.api.Faults;
import io.tillhouse.sandbox.api.Operation;
import io.tillhouse.sandbox.api.Parking;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.wire.Fields;
import java.util.Optional;

/** Lays faults in the way of a merchant's calls, and shows what the calls were. */
record FaultControls(Parking parking) {
  void addTo(Routes routes) {
    routes.list("/calls", merchant -> new CallLog(merchant).all());
    routes.list("/faults", merchant -> new Faults(merchant).all());
    routes.post("/faults", (merchant, request) -> new Faults(merchant).add(request.json()));
    routes.command("/faults/clear", (merchant, request) -> clear(merchant));
    routes.list("/parked", parking::of);
    routes.command("/parked/release", (merchant, request) -> release(merchant, request.json()));
  }

  /**
   * Ends hangs as well. A parked call stays, since only its test knows what should become of it.
   */
  private void clear(Merchant merchant) {
    new Faults(merchant).clear();
    parking.of(merchant).stream()
        .filter(Parking.Parked::hanging)
        .forEach(call -> parking.release(call, true));
  }

  private void release(Merchant merchant, Fields request) {
    Optional<Operation> only = request.constant("operation", Operation.class);
    boolean goOn = !request.flag("discard", false);
    parking.of(merchant).stream()
        .filter(call -> only.isEmpty() || only.get() == call.operation())
        .forEach(call -> parking.release(call, goOn));
  }
}
