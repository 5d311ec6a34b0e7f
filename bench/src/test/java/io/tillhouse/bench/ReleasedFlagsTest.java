package io.tillhouse.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** A script that was written for a released {@code ./tillhouse bench} must keep working. */
class ReleasedFlagsTest {
  @Test
  void everyFlagAndEveryFigureIsStillTaken() {
    String figures =
        "intake,processed,charges,charge_latency,slow_provider,deliveries,event_latency,growth,tenants";
    String flags = "--json --h2 --rounds 3 --warm-up 60 --soak 5 --only " + figures;

    Bench bench = new Bench();
    new CommandLine(bench).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(flags.split(" "));

    assertThat(bench.only).hasSize(9);
    assertThat(bench)
        .extracting("json", "onH2", "rounds", "warmUpSeconds", "soakMinutes")
        .containsExactly(true, true, 3, 60, 5);
  }
}
