package io.tillhouse.payments.outbound.mail;

import io.tillhouse.settings.Settings;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Optional;

/** Calls the SMTP server that the settings name. The container refuses a call in a transaction. */
@ApplicationScoped
@Transactional(Transactional.TxType.NEVER)
public class SmtpClient {
  @Inject Settings settings;

  private Optional<SmtpConnector> connector = Optional.empty();

  @PostConstruct
  void configure() {
    connector =
        settings
            .smtp()
            .map(
                smtp ->
                    new SmtpConnector(
                        smtp, settings.publicUrl().getHost(), settings.providerTimeout()));
  }

  /** Says what stops Tillhouse from connecting and signing in, if anything does. */
  public Optional<String> probe() {
    return connector
        .map(SmtpConnector::probe)
        .orElse(Optional.of(SendFailure.NO_SERVER))
        .map(SendFailure::summary);
  }

  Optional<SendFailure> send(OutgoingMail mail, Runnable onceConnected) {
    return connector
        .map(server -> server.send(mail, onceConnected))
        .orElse(Optional.of(SendFailure.NO_SERVER));
  }
}
