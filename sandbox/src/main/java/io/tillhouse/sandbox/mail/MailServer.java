package io.tillhouse.sandbox.mail;

import io.tillhouse.sandbox.store.Journal;
import io.tillhouse.sandbox.store.Store;
import io.tillhouse.sandbox.store.Table;
import jakarta.mail.MessagingException;
import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.subethamail.smtp.MessageHandler;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.auth.EasyAuthenticationHandlerFactory;
import org.subethamail.smtp.server.SMTPServer;

/** An SMTP server that keeps the latest mail and relays none. It accepts any user and password. */
public final class MailServer implements AutoCloseable {
  private static final int KEPT = 2000;
  private static final int LARGEST_MAIL = 1 << 20;

  private final Store store;
  private final SMTPServer smtp;
  private final Map<String, Integer> refusals = new ConcurrentHashMap<>();
  private volatile boolean down;

  /** Port 0 means any free port. */
  public MailServer(Journal journal, InetAddress address, int port) {
    store = journal.store("mailbox");
    smtp =
        SMTPServer.port(port)
            .bindAddress(address)
            .hostName("sandbox.localhost")
            .insertReceivedHeaders(false)
            .maxMessageSize(LARGEST_MAIL)
            .authenticationHandlerFactory(
                new EasyAuthenticationHandlerFactory((user, password, context) -> {}))
            .messageHandlerFactory(context -> new Intake())
            .build();
  }

  public void start() throws IOException {
    try {
      smtp.start();
    } catch (RuntimeException e) {
      if (e.getCause() instanceof BindException taken) {
        throw new IOException(
            "cannot listen on port " + smtp.getPort() + ": " + taken.getMessage(), e);
      }
      throw e;
    }
  }

  public URI url() {
    return URI.create("smtp://127.0.0.1:" + smtp.getPortAllocated());
  }

  @Override
  public void close() {
    smtp.stop();
  }

  /** Oldest first. */
  List<StoredMail> all() {
    return store.step(() -> mail().all());
  }

  Optional<StoredMail> find(String id) {
    return store.step(() -> mail().find(id));
  }

  void refuse(String address, int code) {
    refusals.put(address.toLowerCase(Locale.ROOT), code);
  }

  void accept(String address) {
    refusals.remove(address.toLowerCase(Locale.ROOT));
  }

  void setDown(boolean isDown) {
    down = isDown;
  }

  private Table<StoredMail> mail() {
    return store.table("mail", StoredMail.class);
  }

  /** Takes one mail. */
  private final class Intake implements MessageHandler {
    private final List<String> recipients = new ArrayList<>();
    private String sender = "";

    @Override
    public void from(String address) throws RejectException {
      if (down) {
        throw new RejectException(421, "Service not available");
      }
      sender = address;
    }

    @Override
    public void recipient(String address) throws RejectException {
      Integer code = refusals.get(address.toLowerCase(Locale.ROOT));
      if (code != null) {
        throw new RejectException(
            code, "<" + address + ">: " + (code < 500 ? "Try again later" : "No such mailbox"));
      }
      recipients.add(address);
    }

    @Override
    public String data(InputStream data) throws RejectException, IOException {
      try {
        StoredMail received = StoredMail.read(sender, recipients, data);
        store.run(
            () -> {
              mail().put(received.id(), received);
              mail().keepNewest(KEPT);
            });
        return "Kept as " + received.id();
      } catch (MessagingException e) {
        throw new RejectException(554, "The mail cannot be read");
      }
    }

    @Override
    public void done() {}
  }
}
