package io.tillhouse.it.harness;

import static io.tillhouse.it.harness.TestRun.HOME;
import static java.util.stream.Collectors.joining;

import io.tillhouse.launcher.wildfly.ServerBase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Stream;
import org.jboss.arquillian.container.spi.client.container.DeploymentException;
import org.jboss.arquillian.container.spi.event.SetupContainer;
import org.jboss.arquillian.container.spi.event.container.AfterStart;
import org.jboss.arquillian.core.api.annotation.Observes;
import org.jboss.arquillian.core.spi.LoadableExtension;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/**
 * Makes Arquillian run WildFly as the launcher would, and deploy the built EAR once for the run.
 */
public final class ArquillianSetup implements LoadableExtension {
  @Override
  public void register(ExtensionBuilder builder) {
    builder.observer(ArquillianSetup.class);
  }

  public void configure(@Observes(precedence = 1) SetupContainer event) throws IOException {
    var base = ServerBase.prepare(HOME, DeployedServer.get().node);
    var managementPort = String.valueOf(TestRun.freePort());

    var properties = new Properties();
    properties.putAll(base.properties());
    properties.put("jboss.management.http.port", managementPort);
    properties.put("wildfly.datasources.statistics-enabled", "true");
    var propertiesFile = base.folder().resolve("test.properties");
    try (var out = Files.newOutputStream(propertiesFile)) {
      properties.store(out, null);
    }

    var yaml = TestRun.RESOURCES.resolve("management.yml");
    event
        .getContainer()
        .getContainerConfiguration()
        .overrideProperty("jbossHome", HOME.wildFly().toString())
        .overrideProperty("javaVmArguments", jvmArguments(base))
        .overrideProperty(
            "jbossArguments", quoted(Stream.of("--properties=" + propertiesFile, "--yaml=" + yaml)))
        .overrideProperty("managementPort", managementPort)
        .overrideProperty("enableAssertions", "false")
        .overrideProperty("startupTimeoutInSeconds", "180");
  }

  public void deploy(@Observes AfterStart event) throws DeploymentException {
    Path ear = HOME.root().resolve("ear/target/tillhouse.ear");
    var server = event.getDeployableContainer();
    server.deploy(ShrinkWrap.createFromZipFile(EnterpriseArchive.class, ear.toFile()));
    server.deploy(
        ShrinkWrap.create(WebArchive.class, "probe.war")
            .addClasses(Probe.class, TickRefusal.class));
  }

  /**
   * The base and log folders are JVM arguments, because Arquillian needs them before the server
   * reads its properties.
   */
  private static String jvmArguments(ServerBase base) {
    var options =
        Stream.of(HOME.root().resolve("ear/src/server"), TestRun.RESOURCES)
            .flatMap(folder -> TestRun.jvmOptionsIn(folder.resolve("jvm.options")));
    // In one test run the optimising compiler costs more than it saves, except on password hashing.
    // So the profiling that feeds that compiler is turned off too.
    var compiler =
        Stream.concat(
            Stream.of(
                "-XX:CompilerDirectivesFile="
                    + TestRun.RESOURCES.resolve("compiler-directives.json")),
            Stream.of("Branches", "Calls", "Checkcasts", "InlinedCalls", "VirtualCalls")
                .map(profile -> "-XX:-C1Profile" + profile));
    var folders =
        Stream.of("jboss.server.base.dir", "jboss.server.log.dir")
            .map(name -> "-D" + name + "=" + base.properties().get(name));
    return quoted(Stream.of(options, compiler, folders).flatMap(part -> part));
  }

  private static String quoted(Stream<String> arguments) {
    return arguments.map(argument -> '"' + argument + '"').collect(joining(" "));
  }
}
