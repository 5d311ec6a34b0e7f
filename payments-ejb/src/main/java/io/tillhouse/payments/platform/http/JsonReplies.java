package io.tillhouse.payments.platform.http;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ProtocolException;
import okhttp3.Request;
import okhttp3.Response;
import okio.Buffer;
import okio.BufferedSource;
import okio.ByteString;
import okio.GzipSource;
import okio.Okio;

/**
 * Reads the JSON object in a reply. The object itself shows where it ends, and its first bytes
 * whether it is compressed. So a whole answer counts even if the headers around it are wrong, or
 * the server never ends the body.
 */
public final class JsonReplies {
  private static final ByteString GZIP = ByteString.decodeHex("1f8b");
  private static final ByteString BYTE_ORDER_MARK = ByteString.decodeHex("efbbbf");
  private static final int MAX_BYTES = 16 << 20;

  private JsonReplies() {}

  /** With this header set, OkHttp leaves the body alone whatever its Content-Encoding says. */
  public static Request.Builder ask(Request.Builder request) {
    return request.header("Accept-Encoding", "gzip");
  }

  /**
   * Returns no bytes if the body is not a whole JSON object. The status may still say something.
   *
   * @throws InterruptedIOException if the call's time ran out
   */
  public static byte[] read(Response response) throws InterruptedIOException {
    try {
      BufferedSource body = response.body().source();
      if (!body.rangeEquals(0, GZIP)) {
        return firstObject(body);
      }
      try (BufferedSource unzipped = Okio.buffer(new GzipSource(body))) {
        return firstObject(unzipped);
      }
    } catch (InterruptedIOException e) {
      throw e;
    } catch (IOException e) {
      return new byte[0];
    }
  }

  private static byte[] firstObject(BufferedSource body) throws IOException {
    if (body.rangeEquals(0, BYTE_ORDER_MARK)) {
      body.skip(BYTE_ORDER_MARK.size());
    }
    Buffer object = new Buffer();
    int depth = 0;
    boolean inString = false;
    while (object.size() < MAX_BYTES) {
      byte next = body.readByte();
      object.writeByte(next);
      if (inString) {
        if (next == '\\') {
          object.writeByte(body.readByte());
        }
        inString = next != '"';
      } else if (next == '{') {
        depth++;
      } else if (depth == 0 && !Character.isWhitespace(next)) {
        throw new ProtocolException("The body is not a JSON object");
      } else if (next == '}' && --depth == 0) {
        return object.readByteArray();
      } else {
        inString = next == '"';
      }
    }
    throw new ProtocolException("The body is too long");
  }
}
