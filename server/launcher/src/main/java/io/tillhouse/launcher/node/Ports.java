package io.tillhouse.launcher.node;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Optional;

/** Checks whether an address is free by trying to listen on it. */
public final class Ports {
  private Ports() {}

  /**
   * Returns the operating system's reason why this address cannot be listened on, or empty if it is
   * free.
   */
  public static Optional<String> bindError(InetSocketAddress address) {
    try (var socket = new ServerSocket()) {
      socket.bind(address);
      return Optional.empty();
    } catch (IOException refused) {
      return Optional.of(String.valueOf(refused.getMessage()));
    }
  }

  public static int anyFree() {
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
