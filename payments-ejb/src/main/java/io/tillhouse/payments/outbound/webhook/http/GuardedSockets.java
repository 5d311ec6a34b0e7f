package io.tillhouse.payments.outbound.webhook.http;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.SocketException;
import java.util.Optional;
import javax.net.SocketFactory;

/**
 * Has the guard check the exact address that a socket is about to connect to. This covers a case
 * that the resolver never sees: a host that the HTTP client parses as an IP address without a
 * look-up.
 */
final class GuardedSockets extends SocketFactory {
  private final AddressGuard guard;

  GuardedSockets(AddressGuard guard) {
    this.guard = guard;
  }

  @Override
  public Socket createSocket() {
    return new GuardedSocket();
  }

  @Override
  public Socket createSocket(InetAddress host, int port) throws IOException {
    Socket socket = createSocket();
    socket.connect(new InetSocketAddress(host, port));
    return socket;
  }

  @Override
  public Socket createSocket(String host, int port) throws IOException {
    return createSocket(InetAddress.getByName(host), port);
  }

  @Override
  public Socket createSocket(String host, int port, InetAddress localHost, int localPort)
      throws IOException {
    throw new SocketException("Deliveries do not choose a local address");
  }

  @Override
  public Socket createSocket(InetAddress host, int port, InetAddress localHost, int localPort)
      throws IOException {
    throw new SocketException("Deliveries do not choose a local address");
  }

  private final class GuardedSocket extends Socket implements ReplyTap.Tapped {
    private final ReplyTap tap = new ReplyTap();

    GuardedSocket() {
      super(Proxy.NO_PROXY);
    }

    @Override
    public void connect(SocketAddress target, int timeout) throws IOException {
      Optional<String> objection = guard.objectionTo(((InetSocketAddress) target).getAddress());
      if (objection.isPresent()) {
        throw new AddressGuard.Blocked(objection.get());
      }
      super.connect(target, timeout);
    }

    @Override
    public ReplyTap tap() {
      return tap;
    }

    @Override
    public InputStream getInputStream() throws IOException {
      return tap.around(super.getInputStream());
    }
  }
}
