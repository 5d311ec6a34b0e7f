package io.tillhouse.it.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.LoopbackClient;
import io.tillhouse.it.harness.Deployed;
import io.tillhouse.it.harness.DeployedServer;
import java.io.IOException;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.Test;

@Deployed
class ProxyIT {
  private static final String EMAIL = "proxied@example.com";

  private final DeployedServer server = DeployedServer.get();

  @Test
  void theThrottleGoesByTheAddressThatATrustedProxyAppended() throws IOException {
    for (int i = 1; i <= 5; i++) {
      var peer = LoopbackClient.trusted(server, "198.51.100." + i + ", 203.0.113.7");
      assertThat(peer.signIn(EMAIL, "guess")).startsWith("HTTP/1.0 422");
    }

    assertThat(LoopbackClient.trusted(server, "203.0.113.7").signIn(EMAIL, "guess"))
        .startsWith("HTTP/1.0 429");
    assertThat(LoopbackClient.trusted(server, "203.0.113.8").signIn(EMAIL, "guess"))
        .startsWith("HTTP/1.0 422");
  }

  @Test
  void anyoneElseIsKnownByTheirOwnAddress() throws IOException {
    var email = "unproxied@example.com";

    LoopbackClient.untrusted(server, "203.0.113.9").signIn(email, "guess");

    assertThat(
            server.sql(
                "select client from sign_in_try where email_hash = ?",
                DigestUtils.sha256Hex(email)))
        .containsExactly(Map.of("client", "127.0.0.1"));
  }
}
