package io.tillhouse.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrustedProxiesTest {
  private final TrustedProxies proxies =
      new TrustedProxies(new Values(name -> Optional.of("10.0.0.0/8,::1")).addressRanges("ranges"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          192.0.2.1       | 203.0.113.7                         | 192.0.2.1
          192.0.2.1       | 203.0.113.7, 10.0.0.2               | 192.0.2.1
          10.0.0.1        | 203.0.113.7                         | 203.0.113.7
          10.0.0.1        | 198.51.100.1, 203.0.113.7           | 203.0.113.7
          10.0.0.1        | 198.51.100.1, 203.0.113.7, 10.0.0.2 | 203.0.113.7
          10.0.0.1        | 10.0.0.3,10.0.0.2                   | 10.0.0.3
          10.0.0.1        | 203.0.113.7:50123                   | 203.0.113.7
          10.0.0.1        | [2001:DB8:0::7]:50123               | 2001:db8::7
          10.0.0.1        | 203.0.113.7, ::ffff:10.0.0.2        | 203.0.113.7
          0:0:0:0:0:0:0:1 | 2001:db8::7                         | 2001:db8::7
          10.0.0.1        | 203.0.113.7, unknown, 10.0.0.2      | 10.0.0.2
          10.0.0.1        | 203.0.113.7,                        | 10.0.0.1
          10.0.0.1        | example.com                         | 10.0.0.1
          10.0.0.1        | 203.0.113.0/24                      | 10.0.0.1
          10.0.0.1        | *.*                                 | 10.0.0.1
          10.0.0.1        | 7                                   | 10.0.0.1
          """)
  void theClientIsTheLastAddressThatIsNotATrustedProxy(String peer, String header, String client) {
    assertThat(proxies.clientOf(peer, List.of(header))).isEqualTo(client);
  }

  @Test
  void aProxyMayAddALineOfItsOwn() {
    assertThat(proxies.clientOf("10.0.0.1", List.of("198.51.100.1", "203.0.113.7")))
        .isEqualTo("203.0.113.7");
  }

  @Test
  void withoutTheHeaderTheProxyIsTheClient() {
    assertThat(proxies.clientOf("10.0.0.1", List.of())).isEqualTo("10.0.0.1");
  }
}
