package io.tillhouse.payments.platform.job;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * On SIGTERM the server waits for open requests and running tasks before it tells the application
 * anything. What would not end by itself must hear of the signal sooner, as only a shutdown hook
 * does.
 */
@ApplicationScoped
public class ShutdownSignal {
  private static final Logger LOG = System.getLogger(ShutdownSignal.class.getName());

  private final Queue<Thread> hooks = new ConcurrentLinkedQueue<>();

  /** The listener runs on a thread of its own, or on this one if the signal has come already. */
  public void onShutdown(Runnable listener) {
    Thread hook = new Thread(listener, "tillhouse-stop");
    try {
      Runtime.getRuntime().addShutdownHook(hook);
      hooks.add(hook);
    } catch (IllegalStateException shuttingDown) {
      listener.run();
    }
  }

  /** A hook would keep an undeployed application in memory. */
  @PreDestroy
  void forget() {
    try {
      hooks.forEach(Runtime.getRuntime()::removeShutdownHook);
    } catch (IllegalStateException e) {
      LOG.log(Level.DEBUG, "The JVM is shutting down, and has run the hooks", e);
    }
  }
}
