package io.tillhouse.bench.trial;

import io.tillhouse.bench.measure.Load;
import io.tillhouse.bench.measure.Method;
import io.tillhouse.bench.measure.Result;
import io.tillhouse.bench.measure.Samples;
import io.tillhouse.bench.measure.Target;
import io.tillhouse.bench.rig.Checks;
import io.tillhouse.bench.rig.Receiver;
import io.tillhouse.bench.rig.Rig;
import io.tillhouse.bench.rig.Seller;
import io.tillhouse.bench.rig.SquareStub;
import java.time.Duration;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;

/**
 * Measures card payments, each with an idempotency key: many at once, one at a time, and with a
 * slow provider.
 */
public record Charges(Rig rig, Method method) implements Trial {
  private static final int SLOW_PROVIDER_CLIENTS = 64;
  private static final int CHARGES_EACH = 10;
  private static final Duration SLOW = Duration.ofMillis(500);

  @Override
  public List<Target> targets() {
    return List.of(
        Target.CHARGES, Target.CHARGE_LATENCY, Target.SLOW_PROVIDER, Target.EVENT_LATENCY);
  }

  @Override
  public List<Result> run() {
    long before = rig.square().charges();
    Seller seller = rig.newSeller();
    IntToDoubleFunction rateWith =
        clients -> Load.rateFor(Baselines.ROUND.multipliedBy(2), clients, seller::charge);
    DoubleSupplier rate = () -> rateWith.applyAsDouble(Load.CLIENTS);
    method.warmUp("charges", rig.product()::compilerSeconds, rateWith);
    List<Result> results =
        List.of(
            method.compare(Target.CHARGES, rate, () -> Baselines.floorRate(rig, Seller.CHARGE)),
            method.compare(
                Target.CHARGE_LATENCY, () -> ownMillis(seller), () -> Baselines.floorMillis(rig)),
            withASlowProvider(seller),
            withAReceiver(seller));
    Checks.same(
        "sales, one for each charge at the provider",
        rig.square().charges() - before,
        seller.sales());
    return results;
  }

  private double ownMillis(Seller seller) {
    return Samples.of(
            Baselines.TIMED_CALLS,
            i -> {
              double whole = Load.millis(seller::charge);
              SquareStub.Call call = rig.square().lastCharge();
              return whole - (call.endNanos() - call.startNanos()) / 1e6;
            })
        .median();
  }

  private Result withASlowProvider(Seller seller) {
    rig.square().delayChargesBy(SLOW);
    Result result =
        method.compare(
            Target.SLOW_PROVIDER,
            () -> Load.staggeredRate(SLOW_PROVIDER_CLIENTS, SLOW, CHARGES_EACH, seller::charge),
            () -> SLOW_PROVIDER_CLIENTS * 1000.0 / SLOW.toMillis());
    rig.square().delayChargesBy(Duration.ZERO);
    return result;
  }

  private Result withAReceiver(Seller seller) {
    seller.listenAt(rig.receiver());
    method.warmUp("events", () -> 1000 / eventMillis(seller));
    return method.compare(
        Target.EVENT_LATENCY, () -> eventMillis(seller), () -> Baselines.floorMillis(rig));
  }

  /**
   * The time until the app receives a charge's event. The commit cannot be seen from outside, so
   * the timing starts earlier, at the provider's reply.
   */
  private double eventMillis(Seller seller) {
    Receiver receiver = rig.receiver();
    return Samples.of(
            Baselines.TIMED_CALLS,
            i -> {
              receiver.forget();
              seller.charge();

              return (receiver.firstNanos() - rig.square().lastCharge().endNanos()) / 1e6;
            })
        .median();
  }
}
