package io.tillhouse.it.harness;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jboss.arquillian.test.spi.TestRunnerAdaptor;
import org.jboss.arquillian.test.spi.TestRunnerAdaptorBuilder;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ExtensionContext.StoreScope;

/**
 * Makes Arquillian start the server for the first test class, and stop it when the JVM's tests end.
 * Arquillian's own extension would start it for each suite, and cannot run tests in parallel.
 */
final class DeployedServerExtension implements BeforeAllCallback, BeforeEachCallback {
  @Override
  public void beforeAll(ExtensionContext context) throws Exception {
    context
        .getStore(StoreScope.LAUNCHER_SESSION, Namespace.GLOBAL)
        .getOrComputeIfAbsent(Container.class, type -> new Container(), Container.class)
        .started
        .get();
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    DeployedServer.get().testRunsAlone = context.getTags().contains(RunsAlone.TAG);
  }

  /** Arquillian keeps its state in the thread that started it. */
  private static final class Container implements AutoCloseable {
    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final Future<TestRunnerAdaptor> started =
        thread.submit(
            () -> {
              TestRunnerAdaptor arquillian = TestRunnerAdaptorBuilder.build();
              arquillian.beforeSuite();
              return arquillian;
            });

    @Override
    public void close() throws InterruptedException, ExecutionException {
      try {
        thread
            .submit(
                () -> {
                  started.get().afterSuite();
                  return null;
                })
            .get();
      } finally {
        thread.shutdown();
      }
    }
  }
}
