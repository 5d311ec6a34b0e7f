package io.tillhouse.it.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Checks a page's accessibility with axe-core. */
public final class Axe {
  private static final String SCRIPT = script();

  /** Preloading fetches the style sheets by script, which the pages' policy forbids. */
  private static final String RUN =
      """
      async () => (await axe.run({preload: false, resultTypes: ['violations']})).violations
        .filter(rule => ['serious', 'critical'].includes(rule.impact))
        .flatMap(rule => rule.nodes.map(node => `${rule.id}: ${node.html} ${node.failureSummary}`))
      """;

  private Axe() {}

  public static List<?> seriousFaultsIn(Page page) {
    page.evaluate(SCRIPT + "; undefined");
    return (List<?>) page.evaluate(RUN);
  }

  private static String script() {
    try (var in = Axe.class.getResourceAsStream("/axe.min.js")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
