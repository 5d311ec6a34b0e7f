package io.tillhouse.pages;

import io.tillhouse.payments.platform.telemetry.LogContext;
import io.tillhouse.payments.store.Ids;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.annotation.WebListener;

/**
 * Adds a request id to each request's log lines. This is a listener because a filter would miss
 * authentication, which runs before filters, and the container's logging of a failure, which comes
 * after them.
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
