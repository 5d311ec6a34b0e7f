package io.tillhouse.it.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import io.tillhouse.it.harness.TestRun;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ExtensionContext.StoreScope;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Lends a test a {@link Browser}, or that browser's one {@link Page}, which is kept from test to
 * test because a new tab costs about a second. Playwright serves one thread at a time, so tests
 * that run at once get a browser each. All close when the JVM's tests end.
 */
public final class Chromium implements ParameterResolver, BeforeAllCallback {
  private static final String NEEDED = "The browser tests need Chromium on PATH.";

  /** Each browser takes seconds to start, and two working browsers keep two cores busy. */
  private static final int BROWSERS = 2;

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return Set.of(Page.class, Browser.class).contains(parameter.getParameter().getType());
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    Pool pool =
        context
            .getStore(StoreScope.LAUNCHER_SESSION, Namespace.GLOBAL)
            .getOrComputeIfAbsent(Pool.class, type -> new Pool(), Pool.class);
    Page shared =
        context
            .getStore(Namespace.GLOBAL)
            .getOrComputeIfAbsent(Loan.class, type -> pool.lend(), Loan.class)
            .running()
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
                    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost, EXCLUDE *.localhost"));
    PlaywrightAssertions.setDefaultAssertionTimeout(20_000);
    return new Running(playwright, playwright.chromium().launch(options).newPage());
  }

  /** The headless shell comes first, because it opens a page at a fraction of the cost. */
  private static Optional<Path> executable() {
    return Stream.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
        .flatMap(name -> TestRun.onPath(name).stream())
        .findFirst();
  }

  private record Running(Playwright playwright, Page page) {}

  private record Loan(Running running, Pool pool) implements AutoCloseable {
    @Override
    public void close() {
      pool.idle.push(running);
      pool.free.release();
    }
  }

  private static final class Pool implements AutoCloseable {
    private final Deque<Running> idle = new ConcurrentLinkedDeque<>();
    private final Semaphore free = new Semaphore(BROWSERS);

    Loan lend() {
      free.acquireUninterruptibly();
      try {
        return new Loan(Objects.requireNonNullElseGet(idle.poll(), Chromium::start), this);
      } catch (RuntimeException failed) {
        free.release();
        throw failed;
      }
    }

    @Override
    public void close() {
      idle.forEach(running -> running.playwright().close());
    }
  }
}
