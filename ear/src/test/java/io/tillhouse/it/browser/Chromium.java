package io.tillhouse.it.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import io.tillhouse.it.harness.TestRun;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Hands a test the one {@link Browser}, or the one {@link Page} that tests share because a new tab
 * costs about a second. Both close when the run ends.
 */
public final class Chromium implements ParameterResolver, BeforeAllCallback {
  private static final String NEEDED = "The browser tests need Chromium on PATH.";

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return Set.of(Page.class, Browser.class).contains(parameter.getParameter().getType());
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    Page shared =
        context
            .getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .getOrComputeIfAbsent(Running.class, type -> start(), Running.class)
            .page();
    return parameter.getParameter().getType() == Page.class ? shared : shared.context().browser();
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    Assumptions.assumeTrue(executable().isPresent(), NEEDED);
  }

  private static Running start() {
    Assumptions.assumeTrue(executable().isPresent(), NEEDED);
    Playwright playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    // No name resolves, so the browser reaches nothing but loopback.
    var options =
        new BrowserType.LaunchOptions()
            .setExecutablePath(executable().orElseThrow())
            .setArgs(
                List.of(
                    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"));
    PlaywrightAssertions.setDefaultAssertionTimeout(20_000);
    return new Running(playwright, playwright.chromium().launch(options).newPage());
  }

  /** The headless shell comes first, because it opens a page at a fraction of the cost. */
  private static Optional<Path> executable() {
    return Stream.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
        .flatMap(name -> TestRun.onPath(name).stream())
        .findFirst();
  }

  private record Running(Playwright playwright, Page page) implements AutoCloseable {
    @Override
    public void close() {
      playwright.close();
    }
  }
}
