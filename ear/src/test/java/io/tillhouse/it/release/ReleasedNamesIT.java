package io.tillhouse.it.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.Contract;
import io.tillhouse.it.app.TenantStory;
import io.tillhouse.it.harness.TestRun;
import io.tillhouse.launcher.node.Environment;
import io.tillhouse.launcher.node.Node;
import io.tillhouse.launcher.wildfly.ServerBase;
import io.tillhouse.settings.BadSetting;
import io.tillhouse.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The released names that only a built and running server can show. */
@ParameterizedClass(name = "{0}")
@MethodSource("io.tillhouse.it.release.Release#all")
class ReleasedNamesIT extends TenantStory {
  private static final List<String> WITH_NEITHER_FILTER =
      List.of(
          "/products",
          "/customers/{id}/balance-debits",
          "/customers/{id}/balance-movements",
          "/ledger/entries",
          "/staff",
          "/tenants",
          "/webhooks/events",
          "/webhooks/failed-attempts");
  private static final Map<String, List<String>> NEVER_FILTERED =
      Map.of(
          "status", Stream.concat(WITH_NEITHER_FILTER.stream(), Stream.of("/customers")).toList(),
          "customer_id",
              Stream.concat(
                      WITH_NEITHER_FILTER.stream(),
                      Stream.of(
                          "/articles",
                          "/counters",
                          "/attention",
                          "/customers/{id}/payment-methods",
                          "/transfers",
                          "/api-keys",
                          "/webhooks/deliveries",
                          "/webhooks/endpoints"))
                  .toList());

  @Parameter Release release;

  @Test
  void everyRouteFieldErrorAndEventIsStillDescribed() throws IOException {
    assertThat(OpenApiChanges.breaking(release.json("openapi.json"), new Contract(server).document))
        .allSatisfy(this::assertIsAFilterThatNeverFiltered);
  }

  /** A release listed these on every list. Where they do nothing, they are still taken. */
  private void assertIsAFilterThatNeverFiltered(String change) {
    Matcher gone = Pattern.compile("(\\S+) get query:(status|customer_id) is gone").matcher(change);
    assertThat(
            gone.matches()
                && NEVER_FILTERED.getOrDefault(gone.group(2), List.of()).contains(gone.group(1)))
        .as(change)
        .isTrue();
    Client caller = gone.group(1).matches("/staff|/tenants") ? Client.operatorOf(server) : app;
    assertThat(
            caller
                .get(gone.group(1).replace("{id}", "u1") + "?" + gone.group(2) + "=x")
                .expect(200)
                .text("warnings/0"))
        .startsWith(gone.group(2) + " was ignored");
  }

  @Test
  void everyMetricIsStillReported() throws IOException {
    assertThat(MetricNames.of(server).breaksSince(release.lines("metrics.txt"))).isEmpty();
  }

  /**
   * The file gives each setting a value that is not its default, so leaving any setting out must
   * change the result.
   */
  @Test
  void everySettingIsStillAcceptedAndHasAnEffect(@TempDir Path folder) throws IOException {
    var all =
        new Environment(
            release.lines("settings.env").stream()
                .map(line -> line.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    var inFolder = all.with("TILLHOUSE_DATA", folder.toString());
    Object effect = effectOf(inFolder);

    assertThat(effectOf(inFolder)).isEqualTo(effect).isNotInstanceOf(BadSetting.class);
    assertThat(Node.of(all).data())
        .isNotEqualTo(Node.of(all.without(List.of("TILLHOUSE_DATA"))).data());
    for (String name : all.settings().keySet()) {
      if (!name.equals("TILLHOUSE_DATA")) {
        assertThat(effectOf(inFolder.without(List.of(name)))).as(name).isNotEqualTo(effect);
      }
    }
  }

  /**
   * Returns what the application and WildFly would be started with, or the error for a bad setting.
   * It starts nothing.
   */
  private static Object effectOf(Environment environment) throws IOException {
    try {
      Node node = Node.of(environment);
      var forWildFly = new HashMap<>(ServerBase.prepare(TestRun.HOME, node).properties());
      forWildFly.keySet().removeAll(environment.settings().keySet());
      return List.of(Settings.read(node.completeSettings()::get), forWildFly);
    } catch (BadSetting refusal) {
      return refusal;
    }
  }
}
