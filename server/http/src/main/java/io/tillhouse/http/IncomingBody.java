package io.tillhouse.http;

import io.undertow.connector.PooledByteBuffer;
import io.undertow.server.Connectors;
import io.undertow.server.HttpServerExchange;
import io.undertow.util.ImmediatePooledByteBuffer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.xnio.XnioExecutor;
import org.xnio.channels.StreamSourceChannel;

/** One body on its way in. It is read on the connection's I/O thread, which never waits for it. */
final class IncomingBody {

  /** A body this small needs no share of the budget, so a usual request always finds room. */
  static final int SMALL_BYTES = 16 << 10;

  /** Each time that this much arrives, the deadline moves by a second. */
  private static final int BYTES_PER_SECOND = 8 << 10;

  private final long startedAt = System.nanoTime();
  private final BodyReader rules;
  private final HttpServerExchange exchange;
  private final StreamSourceChannel channel;
  private final MemoryBudget.Share share;
  private byte[] bytes = new byte[0];
  private int length;
  private boolean ended;
  private XnioExecutor.@Nullable Key timer;

  IncomingBody(BodyReader rules, HttpServerExchange exchange) {
    this.rules = rules;
    this.exchange = exchange;
    this.channel = exchange.getRequestChannel();
    this.share =
        rules
            .budget()
            .newShare(() -> exchange.getIoThread().execute(() -> giveUp(RequestFault.NO_ROOM)));
  }

  /** Most bodies arrive with their headers, and need neither a listener nor a timer. */
  void start() throws Exception {
    Exchanges.whenComplete(exchange, share::release);
    if (readAvailable()) {
      rules.next().handleRequest(exchange);
    } else if (!ended) {
      channel.getReadSetter().set(readable -> readMore());
      channel.resumeReads();
      checkDeadline();
    }
  }

  private void readMore() {
    if (!ended && readAvailable()) {
      Connectors.executeRootHandler(rules.next(), exchange);
    }
  }

  /** Returns whether the request is ready to go on, with its body or with a fault. */
  private boolean readAvailable() {
    try (PooledByteBuffer pooled = exchange.getConnection().getByteBufferPool().allocate()) {
      ByteBuffer piece = pooled.getBuffer();
      for (int read = channel.read(piece); read != -1; read = channel.read(piece.clear())) {
        if (read == 0) {
          return false;
        }
        if (length + read > rules.maxBytes()) {
          return refuse(RequestFault.TOO_LARGE);
        }
        if (!makeRoomFor(length + read)) {
          return refuse(RequestFault.NO_ROOM);
        }
        piece.flip().get(bytes, length, read);
        length += read;
      }
    } catch (IOException e) {
      exchange.setPersistent(false);
      return refuse(RequestFault.CUT_SHORT);
    }
    stopReading();
    share.keep();
    Connectors.ungetRequestBytes(
        exchange, new ImmediatePooledByteBuffer(ByteBuffer.wrap(bytes, 0, length)));
    Connectors.resetRequestChannel(exchange);
    return true;
  }

  /** Memory follows what has arrived, because declaring a length costs a client nothing. */
  private boolean makeRoomFor(int needed) {
    if (needed > bytes.length) {
      long declared = exchange.getRequestContentLength();
      long most = declared < needed ? rules.maxBytes() : declared;
      int size = (int) Math.min(most, Math.max(needed, 2L * bytes.length));
      if (needed <= SMALL_BYTES) {
        size = Math.min(size, SMALL_BYTES);
      } else if (!share.resize(size)) {
        return false;
      }
      bytes = Arrays.copyOf(bytes, size);
    }
    return true;
  }

  private void checkDeadline() {
    long allowed = rules.grace().toMillis() + 1000L * length / BYTES_PER_SECOND;
    long left = allowed - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startedAt);
    if (left > 0 && !ended) {
      timer = exchange.getIoThread().executeAfter(this::checkDeadline, left, TimeUnit.MILLISECONDS);
    } else {
      giveUp(RequestFault.TOO_SLOW);
    }
  }

  private void giveUp(RequestFault fault) {
    if (!ended) {
      exchange.setPersistent(false);
      if (refuse(fault)) {
        Connectors.executeRootHandler(rules.next(), exchange);
      }
    }
  }

  /** Returns whether there is still a client to answer. */
  private boolean refuse(RequestFault fault) {
    stopReading();
    bytes = new byte[0];
    share.release();
    if (exchange.isComplete() || !exchange.getConnection().isOpen()) {
      return false;
    }
    Exchanges.refuseBody(exchange, fault);
    return true;
  }

  private void stopReading() {
    ended = true;
    channel.getReadSetter().set(null);
    channel.suspendReads();
    if (timer != null) {
      timer.remove();
    }
  }
}
