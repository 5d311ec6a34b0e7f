package io.tillhouse.pages.counter;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tillhouse.payments.store.TenantId;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;

/**
 * One open stream of server-sent events. It holds no thread and no queue, and writing to it never
 * blocks. Each event carries the counter's whole state, so a client that is not ready can skip an
 * event and get a later one.
 */
final class EventStream implements AsyncListener, WriteListener {
  private static final Logger LOG = System.getLogger(EventStream.class.getName());

  /**
   * How often an unchanged event is sent again. This stops proxies from closing the connection, and
   * detects dead clients.
   */
  private static final Duration HEARTBEAT = Duration.ofSeconds(5);

  /**
   * How long a stream may last. The limit removes a client that stays connected but reads nothing.
   * A working page reconnects at once.
   */
  private static final Duration LIFE = Duration.ofHours(1);

  private final TenantId tenant;
  private final String token;
  private final AsyncContext exchange;
  private final ServletOutputStream out;

  private volatile boolean listening;
  private volatile boolean ended;

  // Only the broadcaster's thread uses these three fields.
  private boolean writeFailed;
  private String lastEvent = "";
  private long lastSentNanos;

  EventStream(TenantId tenant, String token, AsyncContext exchange) throws IOException {
    this.tenant = tenant;
    this.token = token;
    this.exchange = exchange;
    this.out = exchange.getResponse().getOutputStream();
  }

  TenantId tenant() {
    return tenant;
  }

  String token() {
    return token;
  }

  boolean hasEnded() {
    return ended;
  }

  void listen() {
    exchange.setTimeout(LIFE.toMillis());
    exchange.addListener(this);
    out.setWriteListener(this);
  }

  /** Sends the event if it differs from the last one sent, or if a heartbeat is due. */
  void offer(String event) {
    if (writeFailed) {
      end();
      return;
    }
    long now = System.nanoTime();
    if (!listening || (event.equals(lastEvent) && now - lastSentNanos < HEARTBEAT.toNanos())) {
      return;
    }
    try {
      if (out.isReady()) {
        out.write(event.getBytes(UTF_8));
        lastEvent = event;
        lastSentNanos = now;
      }
      if (out.isReady()) {
        out.flush();
      }
    } catch (IOException | IllegalStateException gone) {
      // The container may be handling the same failure on another thread, and a request is not
      // thread-safe. So the stream is ended at the next poll instead of here.
      writeFailed = true;
    }
  }

  void end() {
    ended = true;
    listening = false;
    try {
      exchange.complete();
    } catch (IllegalStateException e) {
      LOG.log(Level.DEBUG, "The container had ended the stream already", e);
    }
  }

  @Override
  public void onWritePossible() {
    listening = !ended;
  }

  @Override
  public void onError(Throwable failure) {
    end();
  }

  @Override
  public void onError(AsyncEvent event) {
    end();
  }

  @Override
  public void onTimeout(AsyncEvent event) {
    end();
  }

  @Override
  public void onComplete(AsyncEvent event) {
    ended = true;
  }

  @Override
  public void onStartAsync(AsyncEvent event) {}
}
