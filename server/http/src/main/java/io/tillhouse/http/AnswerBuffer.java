package io.tillhouse.http;

import io.undertow.server.Connectors;
import io.undertow.server.HttpHandler;
import io.undertow.server.HttpServerExchange;
import io.undertow.server.protocol.http.HttpServerConnection;
import io.undertow.util.AttachmentKey;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.xnio.Buffers;
import org.xnio.IoUtils;
import org.xnio.channels.StreamSourceChannel;
import org.xnio.conduits.AbstractStreamSinkConduit;
import org.xnio.conduits.ConduitStreamSinkChannel;
import org.xnio.conduits.ConduitWritableByteChannel;
import org.xnio.conduits.Conduits;
import org.xnio.conduits.StreamSinkConduit;

/**
 * Frees the request thread from a client that is slow to read. Where the thread would wait for the
 * socket, the rest of the answer is kept in memory, and the I/O thread sends it afterwards. The
 * listener's write timeout disconnects a client that reads nothing.
 *
 * <p>The rest of a {@linkplain Downloads download} is not kept, but fetched a piece at a time.
 */
final class AnswerBuffer extends AbstractStreamSinkConduit<StreamSinkConduit> {

  /** A longer answer, such as a backup, is written at its reader's pace. */
  static final int MAX_BYTES = 8 << 20;

  private static final System.Logger LOG = System.getLogger(AnswerBuffer.class.getName());
  private static final AttachmentKey<AnswerBuffer> KEY = AttachmentKey.create(AnswerBuffer.class);

  private final HttpServerExchange exchange;
  private final MemoryBudget.Share share;
  private final Deque<ByteBuffer> unsent = new ArrayDeque<>();
  private long unsentBytes;

  /** What follows the unsent bytes. Null once all of it has been fetched. */
  private @Nullable Iterator<byte[]> rest;

  /** Whether a thread has had to wait for the socket. Until then, everything passes through. */
  private boolean stalled;

  private boolean mayBuffer = true;
  private boolean terminationOwed;
  private boolean threadHasLeft;
  private boolean abandoned;

  private AnswerBuffer(StreamSinkConduit next, HttpServerExchange exchange, MemoryBudget budget) {
    super(next);
    this.exchange = exchange;
    this.share = budget.newShare(() -> exchange.getIoThread().execute(this::evict));
  }

  static HttpHandler before(HttpHandler next, MemoryBudget budget) {
    return exchange -> {
      if (exchange.getConnection() instanceof HttpServerConnection) {
        exchange.addResponseWrapper(
            (socket, same) -> {
              AnswerBuffer buffer = new AnswerBuffer(socket.create(), exchange, budget);
              exchange.addDefaultResponseListener(ending -> buffer.takeOver());
              exchange.putAttachment(KEY, buffer);
              return buffer;
            });
      }
      next.handleRequest(exchange);
    };
  }

  /** Returns false if the answer is not one that can be sent in the background. */
  static boolean continueWith(Iterator<byte[]> pieces, HttpServerExchange exchange) {
    AnswerBuffer buffer = exchange.getAttachment(KEY);
    if (buffer != null) {
      buffer.owe(pieces);
    }
    return buffer != null;
  }

  @Override
  public void awaitWritable() throws IOException {
    if (mustWait()) {
      next.awaitWritable();
    }
  }

  @Override
  public void awaitWritable(long time, TimeUnit unit) throws IOException {
    if (mustWait()) {
      next.awaitWritable(time, unit);
    }
  }

  @Override
  public synchronized int write(ByteBuffer source) throws IOException {
    return stalled ? (int) write(new ByteBuffer[] {source}, 0, 1) : next.write(source);
  }

  @Override
  public synchronized long write(ByteBuffer[] sources, int offset, int count) throws IOException {
    long written = !abandoned && sendUnsent() ? next.write(sources, offset, count) : 0;
    return written == 0 && stalled
        ? keep(Arrays.copyOfRange(sources, offset, offset + count))
        : written;
  }

  @Override
  public int writeFinal(ByteBuffer source) throws IOException {
    return Conduits.writeFinalBasic(this, source);
  }

  @Override
  public long writeFinal(ByteBuffer[] sources, int offset, int count) throws IOException {
    return Conduits.writeFinalBasic(this, sources, offset, count);
  }

  @Override
  public long transferFrom(FileChannel file, long position, long count) throws IOException {
    return file.transferTo(position, count, new ConduitWritableByteChannel(this));
  }

  @Override
  public long transferFrom(StreamSourceChannel source, long count, ByteBuffer through)
      throws IOException {
    return IoUtils.transfer(source, count, through, new ConduitWritableByteChannel(this));
  }

  @Override
  public synchronized void terminateWrites() throws IOException {
    if (stalled) {
      terminationOwed = true;
    } else {
      next.terminateWrites();
    }
  }

  @Override
  public synchronized boolean flush() throws IOException {
    return abandoned || sendAll() || (stalled && mayBuffer);
  }

  private synchronized void owe(Iterator<byte[]> pieces) {
    rest = pieces;
    stalled = true;
  }

  private synchronized boolean mustWait() {
    stalled = true;
    return !mayBuffer && !abandoned;
  }

  /**
   * Returns how many bytes the writer is rid of. They are kept in one piece, because a chunked
   * answer may have announced them as one chunk, and Undertow ends a chunk with the next write.
   */
  private long keep(ByteBuffer[] sources) {
    long size = Buffers.remaining(sources);
    mayBuffer &= unsentBytes + size <= MAX_BYTES;
    if (!abandoned && !mayBuffer) {
      return 0;
    }
    if (!abandoned && share.resize(unsentBytes + size)) {
      ByteBuffer copy = ByteBuffer.allocate((int) size);
      Buffers.copy(copy, sources, 0, sources.length);
      unsent.add(copy.flip());
      unsentBytes += size;
    } else {
      abandon();
      Arrays.stream(sources).forEach(source -> source.position(source.limit()));
    }
    return size;
  }

  private boolean sendUnsent() throws IOException {
    while (!unsent.isEmpty()) {
      ByteBuffer first = unsent.element();
      if (first.hasRemaining() && next.write(first) == 0) {
        return false;
      }
      if (!first.hasRemaining()) {
        unsentBytes -= unsent.remove().capacity();
        if (unsent.isEmpty()) {
          share.release();
        }
      }
    }
    return true;
  }

  private boolean sendAll() throws IOException {
    if (!sendUnsent()) {
      return false;
    }
    if (terminationOwed && rest == null) {
      terminationOwed = false;
      next.terminateWrites();
    }
    return next.flush();
  }

  /** Runs when the request thread ends the exchange. Returns true to put that end off. */
  private synchronized boolean takeOver() {
    mayBuffer = false;
    threadHasLeft = true;
    if (stalled && !exchange.isComplete()) {
      Exchanges.whenComplete(exchange, share::release);
      exchange.getIoThread().execute(this::sendInBackground);
      return true;
    }
    return false;
  }

  private synchronized void sendInBackground() {
    if (exchange.isComplete()) {
      share.release();
      return;
    }
    ConduitStreamSinkChannel socket = Connectors.getConduitSinkChannel(exchange);
    socket.suspendWrites();
    socket.setWriteListener(null);
    try {
      if (abandoned) {
        IoUtils.safeClose(exchange.getConnection());
      } else if (sendAll()) {
        Iterator<byte[]> pieces = rest;
        exchange
            .getConnection()
            .getWorker()
            .execute(pieces == null ? exchange::endExchange : () -> fetchFrom(pieces));
      } else {
        socket.setWriteListener(writable -> sendInBackground());
        socket.resumeWrites();
      }
    } catch (IOException clientHasLeft) {
      IoUtils.safeClose(exchange.getConnection());
    }
  }

  /** Runs on a worker and without the lock, because it waits for the database. */
  private void fetchFrom(Iterator<byte[]> pieces) {
    try {
      queue(pieces.next(), pieces.hasNext());
    } catch (RuntimeException unreadable) {
      LOG.log(System.Logger.Level.INFO, "A download was cut short: {0}", unreadable.toString());
      abandon();
    }
    exchange.getIoThread().execute(this::sendInBackground);
  }

  private synchronized void queue(byte[] piece, boolean hasMore) {
    if (!hasMore) {
      rest = null;
    }
    if (share.resize(piece.length)) {
      unsent.add(ByteBuffer.wrap(piece));
      unsentBytes += piece.length;
    } else {
      abandon();
    }
  }

  private synchronized void evict() {
    if (!unsent.isEmpty()) {
      abandon();
      if (threadHasLeft) {
        IoUtils.safeClose(exchange.getConnection());
      }
    }
  }

  /** The request thread finishes undisturbed, and the connection is closed after it. */
  private synchronized void abandon() {
    abandoned = true;
    unsent.clear();
    unsentBytes = 0;
    share.release();
  }
}
