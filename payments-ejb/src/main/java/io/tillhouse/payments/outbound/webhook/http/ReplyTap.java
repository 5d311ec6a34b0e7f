package io.tillhouse.payments.outbound.webhook.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.platform.http.BrokenReply;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.Interceptor;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the start of each reply on one connection. OkHttp gives no status for a reply that it
 * cannot parse, such as one that breaks off in its headers, and yet the status alone says whether
 * an event was delivered.
 */
final class ReplyTap {
  /** It may follow an interim reply, or the surplus of the last reply's body. */
  private static final Pattern FINAL_STATUS =
      Pattern.compile("HTTP/\\d(?:\\.\\d)?[ \\t]+([2-9]\\d\\d)(?!\\d)", Pattern.CASE_INSENSITIVE);

  private static final int MAX_BYTES = 65_536;

  /** A socket whose input passes through a tap. */
  interface Tapped {
    ReplyTap tap();
  }

  private @Nullable InputStream input;
  private @Nullable ByteArrayOutputStream heard;

  /** A network interceptor. It throws {@link BrokenReply} if a failed call has had a status. */
  static Response rescueStatus(Interceptor.Chain chain) throws IOException {
    ReplyTap tap = ((Tapped) requireNonNull(chain.connection()).socket()).tap();
    ByteArrayOutputStream reply = new ByteArrayOutputStream();
    tap.heard = reply;
    try {
      return chain.proceed(chain.request());
    } catch (IOException e) {
      OptionalInt status = tap.readUpToStatus(reply);
      throw status.isPresent() ? new BrokenReply(status.getAsInt(), e) : e;
    } finally {
      tap.heard = null;
    }
  }

  InputStream around(InputStream source) {
    input = source;
    return new InputStream() {
      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = source.read(bytes, offset, length);
        if (heard != null && count > 0 && heard.size() < MAX_BYTES) {
          heard.write(bytes, offset, count);
        }
        return count;
      }

      @Override
      public int available() throws IOException {
        return source.available();
      }

      @Override
      public void close() throws IOException {
        source.close();
      }
    };
  }

  /** OkHttp may have given up before the reply came. The call's timeout ends this wait too. */
  private OptionalInt readUpToStatus(ByteArrayOutputStream reply) {
    byte[] chunk = new byte[8192];
    try {
      while (true) {
        Matcher status = FINAL_STATUS.matcher(reply.toString(ISO_8859_1));
        if (status.find()) {
          return OptionalInt.of(Integer.parseInt(status.group(1)));
        }
        int count = reply.size() < MAX_BYTES ? requireNonNull(input).read(chunk) : -1;
        if (count < 0) {
          return OptionalInt.empty();
        }
        reply.write(chunk, 0, count);
      }
    } catch (IOException e) {
      return OptionalInt.empty();
    }
  }
}
