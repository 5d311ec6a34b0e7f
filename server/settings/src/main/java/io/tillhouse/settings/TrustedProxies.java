package io.tillhouse.settings;

import inet.ipaddr.HostName;
import inet.ipaddr.IPAddress;
import java.util.List;
import java.util.Optional;

/** The proxies whose {@code X-Forwarded-For} header is trusted to name the client. */
public record TrustedProxies(List<IPAddress> ranges) {
  public TrustedProxies {
    ranges = List.copyOf(ranges);
  }

  /**
   * Returns the client's address. Each proxy appends the address that connected to it, so the
   * client is the last address that is not a trusted proxy. The client could have forged anything
   * to the left of that address.
   *
   * @param peer the other end of the connection
   * @param forwardedFor the header's lines, in the order received
   */
  public String clientOf(String peer, List<String> forwardedFor) {
    var client = address(peer);
    var hops = String.join(",", forwardedFor).split(",", -1);
    for (int i = hops.length - 1; i >= 0 && client.filter(this::trusts).isPresent(); i--) {
      var hop = address(hops[i]);
      if (hop.isEmpty()) {
        break;
      }
      client = hop;
    }
    return client.map(IPAddress::toCanonicalString).orElse(peer);
  }

  private boolean trusts(IPAddress address) {
    return ranges.stream().anyMatch(range -> range.contains(address));
  }

  /** Parses an address without a DNS lookup, and drops the port that some load balancers add. */
  private static Optional<IPAddress> address(String text) {
    return Optional.of(text.strip())
        .filter(written -> written.contains(".") || written.contains(":"))
        .map(written -> new HostName(written).asAddress())
        .filter(parsed -> !parsed.isMultiple() && !parsed.isPrefixed())
        .map(parsed -> parsed.isIPv4Convertible() ? parsed.toIPv4() : parsed);
  }
}
