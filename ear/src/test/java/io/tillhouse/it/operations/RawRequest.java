package io.tillhouse.it.operations;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.tillhouse.it.harness.Server;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sends a request line and headers on a socket of its own, for requests that an HTTP client will
 * not send or hold open.
 */
public final class RawRequest implements AutoCloseable {
  private final Socket socket;

  public RawRequest(Server server, String method, String path, String... headers)
      throws IOException {
    socket = new Socket(server.url().getHost(), server.url().getPort());
    socket.setSoTimeout(45_000);
    String head =
        Stream.concat(
                Stream.of(method + " " + path + " HTTP/1.1", "Host: localhost"), Stream.of(headers))
            .collect(Collectors.joining("\r\n", "", "\r\n\r\n"));
    socket.getOutputStream().write(head.getBytes(ISO_8859_1));
  }

  RawRequest send(String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(ISO_8859_1));
    return this;
  }

  /** Everything that the server sends until it closes the connection. */
  String answer() throws IOException {
    return new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
  }

  /** The answer's status line and headers. Call it once. */
  public String head() throws IOException {
    return new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1))
        .lines()
        .takeWhile(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
