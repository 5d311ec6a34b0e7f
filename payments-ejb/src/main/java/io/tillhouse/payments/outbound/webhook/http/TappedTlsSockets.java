package io.tillhouse.payments.outbound.webhook.http;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** Starts TLS on a socket that {@link GuardedSockets} has connected, and on no other. */
final class TappedTlsSockets extends SSLSocketFactory {
  private final SSLSocketFactory platform;
  private final X509TrustManager trust;

  /**
   * Makes sockets that check the receiver's certificate.
   *
   * @param trusted the certificates to trust, or null for the platform's
   */
  TappedTlsSockets(@Nullable KeyStore trusted) {
    try {
      TrustManagerFactory managers =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      managers.init(trusted);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, managers.getTrustManagers(), null);
      trust = (X509TrustManager) managers.getTrustManagers()[0];
      platform = context.getSocketFactory();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("The platform has no TLS", e);
    }
  }

  X509TrustManager trust() {
    return trust;
  }

  @Override
  public String[] getDefaultCipherSuites() {
    return platform.getDefaultCipherSuites();
  }

  @Override
  public String[] getSupportedCipherSuites() {
    return platform.getSupportedCipherSuites();
  }

  @Override
  public Socket createSocket(Socket connected, String host, int port, boolean autoClose)
      throws IOException {
    return new TappedTlsSocket((SSLSocket) platform.createSocket(connected, host, port, autoClose));
  }

  @Override
  public Socket createSocket(String host, int port) throws IOException {
    throw unguarded();
  }

  @Override
  public Socket createSocket(InetAddress host, int port) throws IOException {
    throw unguarded();
  }

  @Override
  public Socket createSocket(String host, int port, InetAddress localHost, int localPort)
      throws IOException {
    throw unguarded();
  }

  @Override
  public Socket createSocket(InetAddress host, int port, InetAddress localHost, int localPort)
      throws IOException {
    throw unguarded();
  }

  private static SocketException unguarded() {
    return new SocketException("Deliveries connect only through the address guard");
  }
}
