package io.tillhouse.it.harness;

import java.lang.management.ManagementFactory;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import javax.management.Attribute;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Makes WildFly refuse a timer tick. It runs inside the server, for the {@link Probe}. WildFly
 * admits each tick as a request twice, and refuses the tick if the server began to suspend in
 * between. A limit on concurrent requests has the same effect without the race.
 */
final class TickRefusal extends StreamHandler {
  private static final String RETRYING_A_TICK = "WFLYEJB0023";

  /** Allows only the probe's own request and the tick's first admission. */
  private static final int REQUEST_LIMIT = 2;

  private static final int NO_LIMIT = -1;

  /** By the second refused tick, the server has logged everything about the first. */
  private final CountDownLatch refusals = new CountDownLatch(2);

  private TickRefusal() {}

  static boolean provoke() throws JMException, InterruptedException {
    var timerLog = Logger.getLogger("org.jboss.as.ejb3.timer");
    var watch = new TickRefusal();
    timerLog.addHandler(watch);
    try {
      limitRequests(REQUEST_LIMIT);
      return watch.refusals.await(60, TimeUnit.SECONDS);
    } finally {
      limitRequests(NO_LIMIT);
      timerLog.removeHandler(watch);
    }
  }

  @Override
  public void publish(LogRecord line) {
    if (line.getMessage().startsWith(RETRYING_A_TICK)) {
      refusals.countDown();
    }
  }

  private static void limitRequests(int limit) throws JMException {
    ManagementFactory.getPlatformMBeanServer()
        .setAttribute(
            new ObjectName("jboss.as:subsystem=request-controller"),
            new Attribute("maxRequests", limit));
  }
}
