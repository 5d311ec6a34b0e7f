package io.tillhouse.it.release;

import static org.assertj.core.api.Assertions.assertThat;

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
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The released names that only a built and running server can show. */
@ParameterizedClass(name = "{0}")
@MethodSource("io.tillhouse.it.release.Release#all")
class ReleasedNamesIT extends TenantStory {
  @Parameter Release release;

  @Test
  void everyRouteFieldErrorAndEventIsStillDescribed() throws IOException {
    assertThat(OpenApiChanges.breaking(release.json("openapi.json"), new Contract(server).document))
        .isEmpty();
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
