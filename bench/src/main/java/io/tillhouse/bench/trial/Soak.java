package io.tillhouse.bench.trial;

import io.tillhouse.bench.measure.Load;
import io.tillhouse.bench.measure.Samples;
import io.tillhouse.bench.rig.Checks;
import io.tillhouse.bench.rig.Rig;
import io.tillhouse.bench.rig.Seller;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A soak test. It runs charges, checkouts, webhooks and deliveries continuously, and reads the
 * sizes of the heap and of H2's file each minute.
 */
public record Soak(Rig rig, Consumer<String> report) {
  private static final int EACH = 100;
  private static final double MEBIBYTE = 1 << 20;
  private static final double LEVEL = 1.2;

  /**
   * Runs the load, and returns whether the heap and the file size per sale stayed level: the median
   * of the last third of the readings must be at most 20% above that of the first third.
   */
  public boolean staysLevelFor(int minutes) {
    Seller seller = rig.newSeller();
    seller.listenAt(rig.receiver());
    List<Double> heap = new ArrayList<>();
    List<Double> file = new ArrayList<>();
    for (int minute = 1; minute <= minutes; minute++) {
      trade(seller);
      long sales = seller.sales();
      long bytes = rig.product().h2FileBytes();
      rig.product().jcmd("GC.run");
      double used = rig.metric("jvm_memory_used_bytes{area=\"heap\"") / MEBIBYTE;
      heap.add(used);
      file.add((double) bytes / sales);
      String onDisk =
          bytes == 0
              ? ""
              : ", H2 file %.0f MiB, %d KiB a sale"
                  .formatted(bytes / MEBIBYTE, bytes / sales / 1024);
      report.accept(
          "minute %d: %d sales, heap %.0f MiB after a collection%s"
              .formatted(minute, sales, used, onDisk));
    }
    Checks.same("sales", rig.square().charges() * 2, seller.sales());
    Checks.same("events at the receiver", rig.square().charges() * 4, rig.receiver().count());
    return isLevel(heap) && isLevel(file);
  }

  private void trade(Seller seller) {
    long end = System.nanoTime() + Duration.ofMinutes(1).toNanos();
    while (System.nanoTime() - end < 0) {
      Load.rateOf(EACH, Load.CLIENTS, i -> seller.charge());
      Burst.of(rig, seller, EACH);
    }
  }

  private static boolean isLevel(List<Double> readings) {
    int third = Math.max(1, readings.size() / 3);
    return new Samples(readings.subList(readings.size() - third, readings.size())).median()
        <= LEVEL * new Samples(readings.subList(0, third)).median();
  }
}
