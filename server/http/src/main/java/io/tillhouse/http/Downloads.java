package io.tillhouse.http;

import io.undertow.servlet.handlers.ServletRequestContext;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;

/** Sends a file at its reader's pace, holding one piece of it and no thread. */
public final class Downloads {
  private Downloads() {}

  /**
   * Writes the first piece, which commits the answer. The others are read and sent after the
   * request thread has left, so the caller must write nothing more. If a later piece cannot be
   * read, the connection is closed, and the answer's length tells the client that it is incomplete.
   *
   * @param pieces has at least one, and may block
   */
  public static void send(Iterator<byte[]> pieces, OutputStream out) throws IOException {
    out.write(pieces.next());
    out.flush();
    ServletRequestContext request = ServletRequestContext.requireCurrent();
    if (pieces.hasNext() && !AnswerBuffer.continueWith(pieces, request.getExchange())) {
      while (pieces.hasNext()) {
        out.write(pieces.next());
      }
    }
  }
}
