package io.tillhouse.payments.platform.job;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Tells listeners as soon as the JVM begins to shut down. On SIGTERM the server waits for open
 * requests and running tasks before it notifies the application. Work that would not end by itself
 * must be stopped sooner than that, and only a shutdown hook runs early enough.
 */
@ApplicationScoped
public class ShutdownSignal {
  private static final Logger LOG = System.getLogger(ShutdownSignal.class.getName());

  private final Queue<Thread> hooks = new ConcurrentLinkedQueue<>();

  /**
   * Runs the listener on a thread of its own at shutdown, or at once on the caller's thread if the
   * shutdown has already begun.
   */
  public void onShutdown(Runnable listener) {
    Thread hook = new Thread(listener, "tillhouse-stop");
    try {
      Runtime.getRuntime().addShutdownHook(hook);
      hooks.add(hook);
    } catch (IllegalStateException shuttingDown) {
      listener.run();
    }
  }

  /** Removes the hooks, which would otherwise keep an undeployed application in memory. */
  @PreDestroy
  void forget() {
    try {
      hooks.forEach(Runtime.getRuntime()::removeShutdownHook);
    } catch (IllegalStateException e) {
      LOG.log(Level.DEBUG, "The JVM is shutting down, and has run the hooks", e);
    }
  }
}
