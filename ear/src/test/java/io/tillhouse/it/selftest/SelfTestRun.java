package io.tillhouse.it.selftest;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.harness.Server;
import io.tillhouse.sandbox.wire.Json;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.awaitility.Awaitility;

/** A self-test that was started through the API. */
public record SelfTestRun(Server server, String id) {
  /** With no names, it runs every check. */
  public static SelfTestRun start(Server server, App app, String... checks) {
    return new SelfTestRun(
        server,
        Client.operatorOf(server)
            .post(
                "/self-tests", "{'tenant_id':'%s','checks':%s}", app.tenantId(), Json.tree(checks))
            .expect(202)
            .id());
  }

  public Answer read() {
    return Client.operatorOf(server).get("/self-tests/" + id).expect(200);
  }

  /** A whole run makes some 250 calls, beside other tests. */
  public SelfTestRun awaitEnd() {
    Awaitility.await()
        .atMost(Duration.ofMinutes(3))
        .pollInSameThread()
        .pollInterval(Duration.ofMillis(400))
        .until(() -> !read().text("status").equals("running"));
    return this;
  }

  public List<String> names(String status) {
    return checks()
        .filter(check -> check.path("status").asText().equals(status))
        .map(check -> check.path("name").asText())
        .toList();
  }

  String saw(String name) {
    return checks()
        .filter(check -> check.path("name").asText().equals(name))
        .findAny()
        .orElseThrow()
        .path("saw")
        .asText();
  }

  public String report() {
    return read().text("report");
  }

  private Stream<JsonNode> checks() {
    return read().json().path("checks").valueStream();
  }
}
