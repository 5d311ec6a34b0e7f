package io.tillhouse.payments.outbound.mail;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.settings.SmtpSettings;
import io.tillhouse.settings.SmtpSettings.Security;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.subethamail.smtp.MessageHandler;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.auth.EasyAuthenticationHandlerFactory;
import org.subethamail.smtp.auth.LoginFailedException;
import org.subethamail.smtp.server.SMTPServer;

class SmtpConnectorTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final String PASSWORD = "pass-word";

  private static final OutgoingMail HELLO =
      new OutgoingMail(
          "eml_1.0",
          "ada@example.com",
          Letterhead.SERVER,
          OutgoingMailTest.saying("Hello"),
          Instant.EPOCH);

  /** Has a certificate for the name localhost, and trusts only that. */
  private static SSLContext tls;

  private final List<SMTPServer> servers = new ArrayList<>();
  private final List<String> delivered = new CopyOnWriteArrayList<>();
  private final SSLContext usualTrust = SSLContext.getDefault();
  private volatile String refusedStep = "";
  private volatile int refusalCode;
  private volatile String refusalText = "Quoting the mail";
  private volatile String stalledStep = "";
  private final CompletableFuture<Boolean> resumed = new CompletableFuture<>();

  SmtpConnectorTest() throws GeneralSecurityException {}

  @BeforeAll
  static void makeCertificate(@TempDir Path folder)
      throws IOException, InterruptedException, GeneralSecurityException {
    Path file = folder.resolve("keys.p12");
    List<String> keytool = new ArrayList<>();
    keytool.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    keytool.addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=localhost"));
    keytool.addAll(List.of("-ext", "san=dns:localhost", "-storepass", PASSWORD));
    keytool.addAll(List.of("-keystore", file.toString()));
    assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();
    KeyStore store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(store, PASSWORD.toCharArray());
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    tls = SSLContext.getInstance("TLS");
    tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
  }

  @AfterEach
  void stop() {
    SSLContext.setDefault(usualTrust);
    servers.forEach(SMTPServer::stop);
  }

  @ParameterizedTest
  @EnumSource(Security.class)
  void mailIsSentWithALogin(Security security) {
    SSLContext.setDefault(tls);

    assertThat(send(security, "localhost", serve(security), PASSWORD)).isEmpty();

    assertThat(delivered).containsExactly("ada@example.com");
  }

  @ParameterizedTest
  @EnumSource(names = {"STARTTLS", "TLS"})
  void aCertificateMustBeTrustedAndNameTheHost(Security security) {
    int port = serve(security);

    assertWaits(send(security, "localhost", port, PASSWORD), "certificate");
    SSLContext.setDefault(tls);
    assertWaits(send(security, "127.0.0.1", port, PASSWORD), "certificate");
  }

  @Test
  void startTlsIsRequiredOnceItIsNamed() {
    assertWaits(send(Security.STARTTLS, "localhost", serve(Security.NONE), PASSWORD), "STARTTLS");
  }

  @Test
  void aWrongPasswordFailsNoMail() {
    assertWaits(send(Security.NONE, "localhost", serve(Security.NONE), "wrong"), "password");
  }

  @Test
  void aSilentServerIsGivenUp() throws IOException {
    try (ServerSocket silent = new ServerSocket(0, 1, LOOPBACK)) {
      var smtp = settings(Security.NONE, "localhost", silent.getLocalPort(), PASSWORD);

      assertWaits(
          new SmtpConnector(smtp, "test", Duration.ofMillis(100)).probe(), "did not answer");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "RCPT, 550, true",
    "RCPT, 552, true",
    "RCPT, 451, false",
    "RCPT, 530, false",
    "DATA, 554, true",
    "DATA, 452, false",
    "MAIL, 553, false",
    "MAIL, 421, false"
  })
  void onlyA5xxAboutThisMailIsPermanent(String step, int code, boolean permanent) {
    refusedStep = step;
    refusalCode = code;

    SendFailure failure =
        send(Security.NONE, "localhost", serve(Security.NONE), PASSWORD).orElseThrow();

    assertThat(failure.permanent()).isEqualTo(permanent);
    assertThat(failure.shownFor(MailKind.RECEIPT)).contains(code + " Quoting the mail");
    assertThat(failure.shownFor(MailKind.SIGN_IN)).contains("(" + code).doesNotContain("Quoting");
  }

  @ParameterizedTest
  @CsvSource({
    "5.7.1 Relay access denied, false",
    "5.4.5 Daily limit exceeded, false",
    "5.1.1 No such user, true"
  })
  void aRefusalByPolicyOrQuotaWaitsForTheSetUp(String text, boolean permanent) {
    refusedStep = "RCPT";
    refusalCode = 550;
    refusalText = text;

    assertThat(
            send(Security.NONE, "localhost", serve(Security.NONE), PASSWORD)
                .orElseThrow()
                .permanent())
        .isEqualTo(permanent);
  }

  @ParameterizedTest
  @CsvSource({"RCPT, false", "DATA, true"})
  void onlyAMailThatWasWrittenMayHaveArrivedUnconfirmed(String step, boolean mayHaveArrived) {
    stalledStep = step;
    var smtp = settings(Security.NONE, "localhost", serve(Security.NONE), PASSWORD);

    SendFailure failure =
        new SmtpConnector(smtp, "test", Duration.ofSeconds(2)).send(HELLO, () -> {}).orElseThrow();
    resumed.complete(true);

    assertThat(failure.equals(SendFailure.UNCONFIRMED)).isEqualTo(mayHaveArrived);
    assertThat(failure.permanent()).isFalse();
  }

  private void assertWaits(Optional<SendFailure> failure, String because) {
    assertThat(failure.orElseThrow().summary()).contains(because);
    assertThat(failure.orElseThrow().permanent()).isFalse();
    assertThat(delivered).isEmpty();
  }

  private static Optional<SendFailure> send(
      Security security, String host, int port, String password) {
    return new SmtpConnector(
            settings(security, host, port, password), "test", Duration.ofSeconds(20))
        .send(HELLO, () -> {});
  }

  private static SmtpSettings settings(Security security, String host, int port, String password) {
    return new SmtpSettings(
        security, host, port, Optional.of(new SmtpSettings.Login("me", password)), "s@example.com");
  }

  private int serve(Security security) {
    SMTPServer.Builder builder =
        SMTPServer.port(0)
            .bindAddress(LOOPBACK)
            .hostName("localhost")
            .insertReceivedHeaders(false)
            .requireAuth()
            .authenticationHandlerFactory(
                new EasyAuthenticationHandlerFactory(
                    (user, password, context) -> {
                      if (!password.equals(PASSWORD)) {
                        throw new LoginFailedException();
                      }
                    }))
            .messageHandlerFactory(context -> new Intake());
    if (security == Security.STARTTLS) {
      builder.enableTLS().requireTLS().startTlsSocketFactory(tls, false);
    } else if (security == Security.TLS) {
      builder.serverSocketFactory(tls);
    }
    SMTPServer server = builder.build();
    server.start();
    servers.add(server);
    return server.getPortAllocated();
  }

  private final class Intake implements MessageHandler {
    private String recipient = "";

    @Override
    public void from(String address) throws RejectException {
      refuseAt("MAIL");
    }

    @Override
    public void recipient(String address) throws RejectException {
      refuseAt("RCPT");
      recipient = address;
    }

    @Override
    public String data(InputStream data) throws RejectException, IOException {
      data.readAllBytes();
      refuseAt("DATA");
      delivered.add(recipient);
      return "Ok";
    }

    @Override
    public void done() {}

    private void refuseAt(String step) throws RejectException {
      if (step.equals(stalledStep)) {
        resumed.join();
      }
      if (step.equals(refusedStep)) {
        throw new RejectException(refusalCode, refusalText);
      }
    }
  }
}
