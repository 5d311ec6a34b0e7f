package io.tillhouse.bench.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tillhouse.launcher.node.Home;
import io.tillhouse.launcher.node.Keys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tillhouse and the floor, side by side on one database server and with the same settings. */
public final class Rig implements AutoCloseable {
  static final int CONNECTIONS = 10;

  private final SquareStub square = new SquareStub();
  private final Receiver receiver = new Receiver();
  private final Optional<Postgres> postgres;
  private final Server product;
  private final Server floorServer;
  private final Floor floor;
  private final Http operator;

  public Rig(Home home, Path folder, boolean onH2) throws IOException {
    postgres = onH2 ? Optional.empty() : Optional.of(new Postgres(folder.resolve("postgres")));
    String operatorKey = Keys.hex(32);
    List<String> serve = List.of(home.root().resolve("tillhouse").toString(), "serve");
    product = new Server(serve, folder.resolve("product"), settings("public", operatorKey));
    floorServer = Floor.start(home, folder.resolve("floor"), settings("floor", operatorKey));
    floor = new Floor(floorServer);
    operator = new Http(product.url() + "/api/v1").with("Authorization", "Bearer " + operatorKey);
    product.awaitAnswerAt("/api/v1/health");
    floorServer.awaitAnswerAt("/floor/bodies");
  }

  public Server product() {
    return product;
  }

  public Server floorServer() {
    return floorServer;
  }

  public Floor floor() {
    return floor;
  }

  public SquareStub square() {
    return square;
  }

  public Receiver receiver() {
    return receiver;
  }

  /**
   * Empty when the run uses H2, because only the server that opened an H2 database can reach it.
   */
  public Optional<Postgres> postgres() {
    return postgres;
  }

  public Seller newSeller() {
    return new Seller(operator);
  }

  public Http consoleOf(Seller seller) {
    String email = seller.id() + "@example.com";
    String member =
        "{\"email\":\"%s\",\"role\":\"admin\",\"tenant_id\":\"%s\"}".formatted(email, seller.id());
    return Console.signedIn(
        product.url(),
        email,
        Seller.json(operator.post("/staff", member)).path("password").asText());
  }

  /** The sum of the product's metrics whose lines begin with the prefix. */
  public double metric(String prefix) {
    double[] values =
        operator
            .get("/metrics")
            .lines()
            .filter(line -> line.startsWith(prefix))
            .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
            .toArray();
    Checks.that(values.length > 0, "there is no metric " + prefix);
    return Arrays.stream(values).sum();
  }

  public void awaitQuiet() {
    Checks.waitFor("all work to end", () -> metric("tillhouse_unfinished{") == 0);
  }

  /**
   * Checks what must be true after every trial: all work has ended, and the floor has stored every
   * request.
   */
  public void check() {
    awaitQuiet();
    floor.check();
  }

  @Override
  public void close() throws IOException {
    product.close();
    floorServer.close();
    square.close();
    receiver.close();
    if (postgres.isPresent()) {
      postgres.get().close();
    }
  }

  private Map<String, String> settings(String schema, String operatorKey) {
    Map<String, String> settings = new HashMap<>();
    settings.put("JAVA_HOME", System.getProperty("java.home"));
    settings.put("TILLHOUSE_SKIP_BUILD", "true");
    settings.put("TILLHOUSE_OPERATOR_KEY", operatorKey);
    settings.put(
        "TILLHOUSE_MASTER_KEY", Base64.getEncoder().encodeToString(Keys.hex(16).getBytes(UTF_8)));
    settings.put("TILLHOUSE_DB_CONNECTIONS", String.valueOf(CONNECTIONS));
    settings.put("TILLHOUSE_SQUARE_URL", square.url());
    settings.put("TILLHOUSE_WEBHOOK_ALLOW", "127.0.0.1/32");
    settings.put("TILLHOUSE_RATE_LIMIT", "1000000");
    postgres.ifPresent(database -> settings.putAll(database.settingsFor(schema)));
    return settings;
  }
}
