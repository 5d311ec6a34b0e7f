package io.tillhouse.payments.outbound.webhook.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import inet.ipaddr.IPAddressString;
import java.io.IOException;
import java.net.InetAddress;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the guard as a pure function. Nothing here resolves a host name or opens a socket. */
class AddressGuardTest {
  private final AddressGuard guard = new AddressGuard(List.of());

  private static AddressGuard.Resolver answering(String... literals) {
    return host ->
        Stream.of(literals)
            .map(literal -> new IPAddressString(literal).getAddress().toInetAddress())
            .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "127.0.0.1",
        "0.0.0.0",
        "10.1.2.3",
        "172.31.255.255",
        "192.168.0.1",
        "169.254.169.254",
        "100.100.100.200",
        "192.0.0.192",
        "198.18.0.1",
        "224.0.0.1",
        "255.255.255.255",
        "::",
        "::1",
        "fe80::1",
        "fd00:ec2::254",
        "ff02::1",
        "::ffff:10.0.0.1",
        "::10.0.0.1",
        "64:ff9b::a9fe:a9fe",
        "64:ff9b:1::1",
        "2002:7f00:1::",
        "2001::1",
        "2001:db8::1"
      })
  void aSpecialAddressIsRefusedAsALiteralAndBehindAName(String address) {
    assertThat(guard.objectionToHost(address.contains(":") ? "[" + address + "]" : address))
        .get()
        .asString()
        .contains("TILLHOUSE_WEBHOOK_ALLOW");
    assertThatThrownBy(() -> guard.resolve("app.example.com", answering(address)))
        .hasMessageContaining("TILLHOUSE_WEBHOOK_ALLOW");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"93.184.216.34", "172.32.0.1", "2606:2800:220:1::1", "64:ff9b::5db8:d822"})
  void aPublicAddressPasses(String address) throws IOException {
    assertThat(guard.resolve("app.example.com", answering(address))).hasSize(1);
  }

  @Test
  void onlyThePublicAddressesOfAMixedAnswerAreUsed() throws IOException {
    assertThat(guard.resolve("app.example.com", answering("10.0.0.1", "93.184.216.34")))
        .extracting(InetAddress::getHostAddress)
        .containsExactly("93.184.216.34");
  }

  @Test
  void theSettingOpensJustWhatItLists() {
    AddressGuard office =
        new AddressGuard(List.of(new IPAddressString("10.1.0.0/16").getAddress()));

    assertThat(office.objectionToHost("10.1.2.3")).isEmpty();
    assertThat(office.objectionToHost("[::ffff:10.1.2.3]")).isEmpty();
    assertThat(office.objectionToHost("10.2.0.1")).isPresent();
    assertThat(office.objectionToHost("localhost")).isPresent();
  }
}
