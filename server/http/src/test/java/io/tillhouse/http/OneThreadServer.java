package io.tillhouse.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.undertow.Handlers;
import io.undertow.Undertow;
import io.undertow.UndertowOptions;
import io.undertow.server.HandlerWrapper;
import io.undertow.server.HttpHandler;
import io.undertow.servlet.Servlets;
import io.undertow.servlet.api.DeploymentManager;
import io.undertow.servlet.util.ImmediateInstanceFactory;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.Iterator;
import java.util.Optional;

/**
 * A servlet behind the given handlers, with one request thread: if a client can hold that thread,
 * no other is answered. The servlet answers a fault with its status, {@code /bytes/N} with N bytes,
 * {@code /download} with a file in pieces, and anything else with the path, the parameter {@code a}
 * and the length of the body.
 */
final class OneThreadServer implements AutoCloseable {

  static final int DOWNLOAD_BYTES = 30_000_000;

  private final Undertow undertow;

  OneThreadServer(HandlerWrapper handlers) throws ServletException {
    DeploymentManager deployment =
        Servlets.newContainer()
            .addDeployment(
                Servlets.deployment()
                    .setDeploymentName("test")
                    .setContextPath("/")
                    .setClassLoader(getClass().getClassLoader())
                    .setDefaultEncoding("UTF-8")
                    .addServlet(
                        Servlets.servlet(
                                "echo", Echo.class, new ImmediateInstanceFactory<>(new Echo()))
                            .addMapping("/*")));
    deployment.deploy();
    deployment.start();
    // The deployment's own first handler would include all that HttpIntake adds.
    HttpHandler servlets = (HttpHandler) deployment.getDeployment().getServletDispatcher();
    undertow =
        Undertow.builder()
            .addHttpListener(0, "127.0.0.1")
            .setWorkerThreads(1)
            .setServerOption(UndertowOptions.DECODE_URL, false)
            .setServerOption(UndertowOptions.ALLOW_UNESCAPED_CHARACTERS_IN_URL, true)
            .setHandler(Handlers.httpContinueRead(handlers.wrap(servlets)))
            .build();
    undertow.start();
  }

  /** Sends the head of a request, after which the server is to close the connection. */
  Socket begin(String requestLine, String... headers) throws IOException {
    return send(head(requestLine, headers).replaceFirst("\r\n", "\r\nConnection: close\r\n"));
  }

  Socket send(String text) throws IOException {
    Socket socket = new Socket();
    socket.setReceiveBufferSize(16 << 10);
    socket.setSoTimeout(10_000);
    socket.connect((InetSocketAddress) undertow.getListenerInfo().get(0).getAddress());
    write(socket, text);
    return socket;
  }

  static String head(String requestLine, String... headers) {
    return requestLine
        + " HTTP/1.1\r\nHost: localhost\r\n"
        + (headers.length == 0 ? "" : String.join("\r\n", headers) + "\r\n")
        + "\r\n";
  }

  static void write(Socket socket, String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(ISO_8859_1));
  }

  /** Reads until the server closes the connection. */
  static String answerOn(Socket socket) throws IOException {
    try (socket) {
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  /** Waits for the first bytes of an answer, and reads no more. */
  static String statusOn(Socket socket) throws IOException {
    return new String(socket.getInputStream().readNBytes(12), ISO_8859_1).substring(9);
  }

  static String digits(int count) {
    return "0123456789".repeat(count / 10);
  }

  @Override
  public void close() {
    undertow.stop();
  }

  /** Like a stored file, it reads a piece only in {@code next}. A stream's iterator reads ahead. */
  private static Iterator<byte[]> pieces(boolean failing) {
    byte[] piece = digits(100_000).getBytes(ISO_8859_1);
    return new Iterator<>() {
      private int read;

      @Override
      public boolean hasNext() {
        return read < DOWNLOAD_BYTES / piece.length;
      }

      @Override
      public byte[] next() {
        if (failing && read == 3) {
          throw new IllegalStateException("The file is gone");
        }
        read++;
        return piece;
      }
    };
  }

  private static final class Echo extends HttpServlet {

    private static final long serialVersionUID = 1L;

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
        throws IOException {
      Optional<RequestFault> fault = RequestFault.of(request.getAttribute(RequestFault.ATTRIBUTE));
      String path = request.getPathInfo();
      if (fault.isPresent()) {
        response.setStatus(fault.get().status());
      } else if (path.startsWith("/bytes/")) {
        byte[] all = digits(Integer.parseInt(path.substring(7))).getBytes(ISO_8859_1);
        if (request.getParameter("chunked") == null) {
          response.setContentLength(all.length);
        }
        for (int from = 0; from < all.length; from += 50_000) {
          response.getOutputStream().write(all, from, Math.min(50_000, all.length - from));
        }
      } else if (path.equals("/download")) {
        response.setContentLength(DOWNLOAD_BYTES);
        Downloads.send(pieces(request.getParameter("failing") != null), response.getOutputStream());
      } else if (!path.equals("/ignore")) {
        String a = request.getParameter("a");
        int length = a == null ? request.getInputStream().readAllBytes().length : 0;
        response.getWriter().print(path + " " + a + " " + length);
      }
    }
  }
}
