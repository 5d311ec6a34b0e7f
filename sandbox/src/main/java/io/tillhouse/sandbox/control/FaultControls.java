package io.tillhouse.sandbox.control;

import io.tillhouse.sandbox.api.CallLog;
import io.tillhouse.sandbox.api.Faults;
import io.tillhouse.sandbox.api.StalledCalls;
import io.tillhouse.sandbox.merchant.Seller;
import io.tillhouse.sandbox.wire.Fields;
import java.util.List;
import java.util.Optional;

/** The control routes that inject faults into a seller's API calls and list those calls. */
record FaultControls(StalledCalls stalledCalls, List<String> operations) {
  void addTo(Routes<? extends Seller> routes) {
    routes.list("/calls", seller -> new CallLog(seller).all());
    routes.list("/faults", seller -> new Faults(seller).all());
    routes.post("/faults", (seller, request) -> new Faults(seller).add(request.json(), operations));
    routes.command("/faults/clear", (seller, request) -> clear(seller));
    routes.get("/faults/random", (seller, request) -> new Faults(seller).randomFaults());
    routes.post(
        "/faults/random",
        (seller, request) -> new Faults(seller).changeRandomFaults(request.json()));
    routes.post(
        "/faults/rate-limit", (seller, request) -> new Faults(seller).limitRate(request.json()));
    routes.list("/parked", stalledCalls::of);
    routes.command("/parked/release", (seller, request) -> release(seller, request.json()));
  }

  /**
   * Clears the faults and releases the hanging calls. A parked call keeps waiting, because only its
   * test knows whether it should continue.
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
