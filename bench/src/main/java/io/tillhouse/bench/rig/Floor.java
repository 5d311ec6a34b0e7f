package io.tillhouse.bench.rig;

import io.tillhouse.bench.floor.Bodies;
import io.tillhouse.bench.floor.FloorApi;
import io.tillhouse.bench.floor.FloorServer;
import io.tillhouse.bench.floor.StoredBody;
import io.tillhouse.launcher.node.Home;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/**
 * Starts and calls the floor, the minimal baseline application. The floor has its own JVM, so that
 * the product's code does not slow its compiled code.
 */
public final class Floor {
  private final Http http;
  private final AtomicLong stored = new AtomicLong();

  Floor(Server server) {
    http = new Http(server.url() + "/floor");
  }

  /**
   * Creates an installation that links to the built WildFly and has the floor as its EAR, and
   * starts it.
   */
  static Server start(Home home, Path folder, Map<String, String> settings) throws IOException {
    Path wildFly = Files.createDirectories(folder.resolve("lib/wildfly"));
    try (var parts = Files.newDirectoryStream(home.wildFly())) {
      for (Path part : parts) {
        Files.createSymbolicLink(wildFly.resolve(part.getFileName()), part);
      }
    }
    WebArchive war =
        ShrinkWrap.create(WebArchive.class, "floor.war")
            .addClasses(FloorApi.class, Bodies.class, StoredBody.class)
            .addAsResource("floor/persistence.xml", "META-INF/persistence.xml");
    ShrinkWrap.create(EnterpriseArchive.class, "tillhouse.ear")
        .addAsModule(war)
        .as(ZipExporter.class)
        .exportTo(folder.resolve("lib/tillhouse.ear").toFile());
    Path root = home.root();
    String classPath =
        String.join(
            File.pathSeparator,
            root.resolve("server/launcher/target/tillhouse-launcher.jar").toString(),
            home.wildFly().resolve("jboss-modules.jar").toString(),
            root.resolve("bench/target/classes").toString());
    List<String> command =
        new ArrayList<>(
            List.of(Server.jdkTool("java"), "@" + root.resolve("ear/src/server/jvm.options")));
    Optional.ofNullable(System.getenv("JAVA_OPTS"))
        .filter(options -> !options.isBlank())
        .ifPresent(options -> command.addAll(List.of(options.strip().split("\\s+", -1))));
    command.addAll(
        List.of("-Dtillhouse.home=" + folder, "-cp", classPath, FloorServer.class.getName()));
    return new Server(command, folder, settings);
  }

  public void store(String body) {
    http.post("/bodies", body);
    stored.incrementAndGet();
  }

  void check() {
    Checks.same("rows in the floor's table", stored.get(), Long.parseLong(http.get("/bodies")));
  }
}
