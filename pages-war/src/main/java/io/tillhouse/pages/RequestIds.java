package io.tillhouse.pages;

import io.tillhouse.payments.platform.telemetry.LogContext;
import io.tillhouse.payments.store.Ids;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.annotation.WebListener;

/**
 * Puts an id on the lines that a request logs. A filter would miss the sign-in before it, and the
 * container's report of a failure after it.
 */
@WebListener
public class RequestIds implements ServletRequestListener {
  @Override
  public void requestInitialized(ServletRequestEvent event) {
    LogContext.begin(Ids.next("req"));
  }

  @Override
  public void requestDestroyed(ServletRequestEvent event) {
    LogContext.end();
  }
}
