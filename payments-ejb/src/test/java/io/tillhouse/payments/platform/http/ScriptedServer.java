package io.tillhouse.payments.platform.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.ServerSocketFactory;

/** A server on loopback that answers with exactly the bytes that a test gives it. */
public final class ScriptedServer implements AutoCloseable {
  /** What the server does with the connection after a reply. */
  public enum Then {
    KEEPS_IT,
    HANGS_UP,
    RESETS,
    /** Closes it just as the next request arrives, which it does not read. */
    HANGS_UP_LATE,
    /** Closes it as idle just as the next request arrives, and says so. */
    SAYS_408,
    /** Keeps it open, and never reads it again. */
    GOES_DEAF,
    SENDS_FOR_EVER
  }

  private final ServerSocket listener;
  private final List<Socket> connections = new CopyOnWriteArrayList<>();
  private final AtomicInteger requests = new AtomicInteger();
  private volatile String reply;
  private volatile Then then;

  /** In the reply, a bar stands for the end of a line, and each character for one byte. */
  public ScriptedServer(String reply, Then then) throws IOException {
    this(ServerSocketFactory.getDefault(), reply, then);
  }

  public ScriptedServer(ServerSocketFactory sockets, String reply, Then then) throws IOException {
    this.reply = reply;
    this.then = then;
    listener = sockets.createServerSocket(0, 50, InetAddress.getByName("127.0.0.1"));
    new Thread(this::accept).start();
  }

  public void answerFromNowOn(String nextReply, Then nextThen) {
    reply = nextReply;
    then = nextThen;
  }

  public String url(String scheme) {
    return scheme + "://127.0.0.1:" + listener.getLocalPort();
  }

  /** How many requests the server has read. */
  public int requests() {
    return requests.get();
  }

  public int connections() {
    return connections.size();
  }

  @Override
  public void close() throws IOException {
    listener.close();
    for (Socket socket : connections) {
      socket.close();
    }
  }

  private void accept() {
    try {
      while (true) {
        Socket socket = listener.accept();
        socket.setTcpNoDelay(true);
        connections.add(socket);
        new Thread(() -> serve(socket)).start();
      }
    } catch (IOException expected) {
      // The test has closed the server.
    }
  }

  private void serve(Socket socket) {
    try {
      var in = new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1));
      Then next = Then.KEEPS_IT;
      while (next == Then.KEEPS_IT && readRequest(in)) {
        requests.incrementAndGet();
        next = then;
        write(socket, reply);
      }
      if (next == Then.HANGS_UP_LATE || next == Then.SAYS_408) {
        in.read();
      }
      if (next == Then.SAYS_408) {
        write(socket, "HTTP/1.1 408 Request Timeout|Connection: close|Content-Length: 0||");
      }
      while (next == Then.SENDS_FOR_EVER) {
        write(socket, " ".repeat(1024));
      }
      if (next == Then.RESETS) {
        socket.setSoLinger(true, 0);
      }
      if (next != Then.GOES_DEAF) {
        socket.close();
      }
    } catch (IOException expected) {
      // The client has hung up.
    }
  }

  private static void write(Socket socket, String text) throws IOException {
    socket.getOutputStream().write(text.replace("|", "\r\n").getBytes(ISO_8859_1));
  }

  private static boolean readRequest(BufferedReader in) throws IOException {
    int length = 0;
    String line = in.readLine();
    for (; line != null && !line.isEmpty(); line = in.readLine()) {
      if (line.toLowerCase(Locale.ROOT).startsWith("content-length:")) {
        length = Integer.parseInt(line.substring(line.indexOf(':') + 1).strip());
      }
    }
    CharBuffer body = CharBuffer.allocate(length);
    while (body.hasRemaining()) {
      if (in.read(body) < 0) {
        return false;
      }
    }
    return line != null;
  }
}
