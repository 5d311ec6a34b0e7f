package io.tillhouse.http;

import io.undertow.server.HttpHandler;
import io.undertow.server.HttpServerExchange;
import java.util.Set;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Runs the health checks and the metrics on threads of their own, so that they answer while every
 * request thread waits for a frozen database.
 */
final class MonitoringThreads implements HttpHandler {
  private static final Set<String> PATHS =
      Set.of("/v1/health", "/v1/health/ready", "/v1/health/live", "/v1/metrics");
  private static final int THREADS = 32;

  private final ThreadPoolExecutor threads =
      new ThreadPoolExecutor(
          THREADS,
          THREADS,
          10,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          MonitoringThreads::newThread);
  private final HttpHandler next;

  MonitoringThreads(HttpHandler next) {
    this.next = next;
    threads.allowCoreThreadTimeOut(true); // So an undeployed application leaves none behind.
  }

  @Override
  public void handleRequest(HttpServerExchange exchange) throws Exception {
    if (PATHS.contains(exchange.getRelativePath())) {
      exchange.dispatch(threads, next);
    } else {
      next.handleRequest(exchange);
    }
  }

  private static Thread newThread(Runnable task) {
    Thread thread = new Thread(task, "tillhouse-monitoring");
    thread.setDaemon(true);
    return thread;
  }
}
