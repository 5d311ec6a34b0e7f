package io.tillhouse.it.harness;

import static io.tillhouse.it.harness.TestRun.unchecked;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.launcher.node.Environment;
import io.tillhouse.launcher.node.Node;
import io.tillhouse.sandbox.testing.Mailbox;
import io.tillhouse.settings.Settings.FirstTenant;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.net.URI;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The one server that Arquillian runs for all {@link Deployed} tests. Each test creates its own
 * tenant on it.
 */
public final class DeployedServer implements Server {
  public static final String MAIL_FROM = "shop@tillhouse.example";
  public static final String SMTP_PASSWORD = "smtp-secret-4f1c9a";

  private static final DeployedServer SHARED = new DeployedServer();

  final Map<String, String> installation = TestRun.newInstallation();
  final Node node =
      Node.of(new Environment(installation).without(FirstTenant.NAMES))
          .with("TILLHOUSE_DATA", TestRun.newFolder("deployed"))
          .with("TILLHOUSE_SMTP_URL", smtpUrl())
          .with("TILLHOUSE_MAIL_FROM", MAIL_FROM)
          .with("TILLHOUSE_PORT", TestRun.freePort());

  volatile boolean testRunsAlone;

  private DeployedServer() {}

  public static DeployedServer get() {
    return SHARED;
  }

  @Override
  public URI url() {
    return node.publicUrl();
  }

  @Override
  public String operatorKey() {
    return node.operatorKey();
  }

  /** The server's master key, in Base64. */
  public String masterKey() {
    return requireNonNull(installation.get("TILLHOUSE_MASTER_KEY"));
  }

  @Override
  public URI sandboxUrl() {
    return TestRun.sandbox().url();
  }

  @Override
  public String log() {
    return TestRun.read(node.data().serverLog());
  }

  @Override
  public void requireNoOtherTests() {
    assertThat(testRunsAlone).as("the test is marked @RunsAlone").isTrue();
  }

  /**
   * Runs and commits one statement on the server's own datasource. Column names are in lower case,
   * and times are {@code Instant}s in both parameters and results. An insert, update or delete
   * returns one row, with the key {@code count}.
   */
  @SuppressWarnings("unchecked")
  public List<Map<String, Object>> sql(String statement, @Nullable Object... params) {
    return (List<Map<String, Object>>) ask(new Probe.Sql(statement, params));
  }

  /** How many of the pool's connections are checked out at this moment. */
  public int connectionsInUse() {
    requireNoOtherTests();
    return (Integer) ask(new Probe.ConnectionsInUse());
  }

  /**
   * Returns the SQL that the server sends while {@code work} runs, grouped by the id of the request
   * or background job that sent it.
   */
  @SuppressWarnings("unchecked")
  public Map<String, List<String>> statementsDuring(Runnable work) {
    requireNoOtherTests();
    ask(new Probe.Statements(true));
    try {
      work.run();
    } catch (RuntimeException | AssertionError failure) {
      ask(new Probe.Statements(false));
      throw failure;
    }
    return (Map<String, List<String>>) ask(new Probe.Statements(false));
  }

  /**
   * Makes the server refuse a timer tick that it has already begun, as can happen during shutdown.
   */
  public void refuseATick() {
    requireNoOtherTests();
    assertThat((Boolean) ask(new Probe.RefuseTick())).as("a tick was refused").isTrue();
  }

  private static String smtpUrl() {
    return "smtp://tillhouse:%s@%s"
        .formatted(SMTP_PASSWORD, Mailbox.at(TestRun.sandbox().url()).smtpUrl().getAuthority());
  }

  private Object ask(Probe.Question question) {
    return unchecked(
        () -> {
          var probe = url().resolve("/probe/").toURL().openConnection();
          probe.setDoOutput(true);
          // On a reused connection, a request that closely followed a response could lose its body.
          probe.setRequestProperty("Connection", "close");
          probe.setRequestProperty("Content-Type", "application/octet-stream");
          try (var out = new ObjectOutputStream(probe.getOutputStream())) {
            out.writeObject(question);
          }
          try (var in = new ObjectInputStream(probe.getInputStream())) {
            var answer = in.readObject();
            if (answer instanceof SQLException refused) {
              throw refused;
            }
            return answer;
          }
        });
  }
}
