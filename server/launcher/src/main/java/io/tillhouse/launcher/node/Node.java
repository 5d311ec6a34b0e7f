package io.tillhouse.launcher.node;

import io.tillhouse.settings.BadSetting;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * Describes one server. Creating a {@code Node} writes nothing, so a command that only talks to a
 * running server can use {@link #api} and {@link #operatorKey} too.
 */
public record Node(
    Environment environment, DataFolder data, InetSocketAddress address, Database database) {

  private static final String OPERATOR_KEY = "TILLHOUSE_OPERATOR_KEY";
  private static final String PUBLIC_URL = "TILLHOUSE_PUBLIC_URL";
  private static final String OPERATOR_KEY_FILE = "operator.key";

  public static Node of(Environment environment) {
    var values = environment.values();
    var data = new DataFolder(Path.of(values.text("TILLHOUSE_DATA").orElse("data")));
    var address =
        new InetSocketAddress(
            values.text("TILLHOUSE_BIND").orElse("127.0.0.1"),
            values.port("TILLHOUSE_PORT").orElse(8080));
    if (address.isUnresolved()) {
      throw notAnAddressOfThisMachine();
    }
    return new Node(environment, data, address, Database.of(environment, data));
  }

  public Node with(String name, Object value) {
    return of(environment.with(name, value.toString()));
  }

  /** Where buyers and providers reach the server. */
  public URI publicUrl() {
    return environment.values().baseUrl(PUBLIC_URL).orElseGet(this::localUrl);
  }

  /** The API's base URL as reached from this machine, bypassing any proxy. */
  public URI api() {
    return URI.create(localUrl() + "/api/v1");
  }

  public JsonApi operatorApi() {
    return new JsonApi(api()).withKey(operatorKey());
  }

  public URI localUrl() {
    var ip = address.getAddress();
    var host = ip instanceof Inet6Address ? "[" + ip.getHostAddress() + "]" : ip.getHostAddress();
    return URI.create(
        "http://" + (ip.isAnyLocalAddress() ? "127.0.0.1" : host) + ":" + address.getPort());
  }

  public String operatorKey() {
    return environment
        .values()
        .text(OPERATOR_KEY)
        .or(() -> data.recall(OPERATOR_KEY_FILE))
        .orElseThrow(() -> new BadSetting(OPERATOR_KEY, "is not set, and is not in " + data));
  }

  /** The settings with the public URL and both keys filled in. Generates a key that is missing. */
  public Environment completeSettings() {
    return new MasterKeys(this)
        .complete()
        .with(PUBLIC_URL, publicUrl().toString())
        .with(OPERATOR_KEY, key(OPERATOR_KEY, OPERATOR_KEY_FILE, () -> Keys.hex(32)));
  }

  private String key(String name, String file, Supplier<String> generator) {
    return environment.values().text(name).orElseGet(() -> data.remember(file, generator));
  }

  public void requireFreePort() {
    if (Ports.bindError(new InetSocketAddress(address.getAddress(), 0)).isPresent()) {
      throw notAnAddressOfThisMachine();
    }
    var obstacle = Ports.bindError(address);
    if (obstacle.isPresent()) {
      throw new CommandFailure(
          "Cannot listen on port %d (%s): free it, or set TILLHOUSE_PORT to another."
              .formatted(address.getPort(), obstacle.get()));
    }
  }

  private static BadSetting notAnAddressOfThisMachine() {
    return new BadSetting("TILLHOUSE_BIND", "must be an address of this machine, or 0.0.0.0");
  }
}
