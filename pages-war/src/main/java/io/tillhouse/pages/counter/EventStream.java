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
 * One open stream. It holds no thread and no queue, and a write to it never blocks: each event is
 * the whole board, so a viewer that cannot take one now just gets a later one.
 */
final class EventStream implements AsyncListener, WriteListener {
  private static final Logger LOG = System.getLogger(EventStream.class.getName());

  /** The board is repeated this often. That keeps proxies from hanging up, and finds dead peers. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(5);

  /** Frees the place of a peer that is there but reads nothing. A page connects again at once. */
  private static final Duration LIFE = Duration.ofHours(1);

  private final TenantId tenant;
  private final String token;
  private final AsyncContext exchange;
  private final ServletOutputStream out;

  private volatile boolean listening;
  private volatile boolean ended;

  // Only the broadcast's thread uses these three.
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

  /** Sends the event if it is news, or if a heartbeat is due. */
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
      // safe for two. It is ended with the next poll.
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
