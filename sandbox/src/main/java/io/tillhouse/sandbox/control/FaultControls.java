package io.tillhouse.sandbox.control;

import io.tillhouse.sandbox.api.CallLog;
import io.tillhouse.sandbox.api.Faults;
import io.tillhouse.sandbox.api.StalledCalls;
import io.tillhouse.sandbox.merchant.Seller;
import io.tillhouse.sandbox.wire.Fields;
import java.util.List;
import java.util.Optional;

/** Lays faults in the way of a seller's calls, and shows what the calls were. */
record FaultControls(StalledCalls stalledCalls, List<String> operations) {
  void addTo(Routes<? extends Seller> routes) {
    routes.list("/calls", seller -> new CallLog(seller).all());
    routes.list("/faults", seller -> new Faults(seller).all());
    routes.post("/faults", (seller, request) -> new Faults(seller).add(request.json(), operations));
    routes.command("/faults/clear", (seller, request) -> clear(seller));
    routes.get("/faults/random", (seller, request) -> new Faults(seller).weather());
    routes.post(
        "/faults/random", (seller, request) -> new Faults(seller).changeWeather(request.json()));
    routes.list("/parked", stalledCalls::of);
    routes.command("/parked/release", (seller, request) -> release(seller, request.json()));
  }

  /**
   * Ends hangs as well. A parked call stays, since only its test knows what should become of it.
   */
  private void clear(Seller seller) {
    new Faults(seller).clear();
    stalledCalls.of(seller).stream()
        .filter(StalledCalls.Parked::hanging)
        .forEach(call -> stalledCalls.release(call, true));
  }

  private void release(Seller seller, Fields request) {
    Optional<String> only = request.oneOf("operation", operations);
    boolean goOn = !request.flag("discard", false);
    stalledCalls.of(seller).stream()
        .filter(call -> only.isEmpty() || only.get().equals(call.operation()))
        .forEach(call -> stalledCalls.release(call, goOn));
  }
}
