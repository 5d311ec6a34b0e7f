package io.tillhouse.payments.provider.square;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.provider.ApplePayDomainFile;
import io.tillhouse.payments.provider.ProviderHttp;
import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import okhttp3.Request;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/**
 * The file by which Apple checks that a domain takes Apple Pay through Square. It is the same for
 * all sellers, and Square changes it without notice, so it is read from Square when it is asked
 * for. Anyone can ask, so a node reads it at most once a minute.
 */
@ApplicationScoped
class SquareApplePayFile implements ApplePayDomainFile {
  private static final Logger LOG = System.getLogger(SquareApplePayFile.class.getName());
  private static final String HOST = "https://app.squareup.com";
  private static final String PATH =
      "/digital-wallets/apple-pay/apple-developer-merchantid-domain-association";
  private static final Duration FRESH_FOR = Duration.ofHours(1);
  private static final Duration RETRY_AFTER = Duration.ofMinutes(1);
  private static final int MAX_BYTES = 256 * 1024;

  @Inject ProviderHttp http;
  @Inject Settings settings;
  @Inject BusinessClock clock;

  private final ReentrantLock reading = new ReentrantLock();
  private Instant readAgainAt = Instant.MIN;
  private volatile @Nullable String lastRead;

  /** Returns the last copy that Square gave. No caller waits for another. */
  @Override
  public Optional<String> text() {
    if (reading.tryLock()) {
      try {
        refreshIfDue();
      } finally {
        reading.unlock();
      }
    }
    return Optional.ofNullable(lastRead);
  }

  private void refreshIfDue() {
    if (clock.realNow().isBefore(readAgainAt)) {
      return;
    }
    try {
      lastRead = read();
      readAgainAt = clock.realNow().plus(FRESH_FOR);
    } catch (IOException e) {
      LOG.log(Level.WARNING, "Square did not give its Apple Pay domain file: {0}", e.getMessage());
      readAgainAt = clock.realNow().plus(RETRY_AFTER);
    }
  }

  private String read() throws IOException {
    String url = settings.squareUrl().map(URI::toString).orElse(HOST) + PATH;
    try (Response response =
        http.client().newCall(new Request.Builder().url(url).build()).execute()) {
      byte[] body = response.peekBody(MAX_BYTES + 1L).bytes();
      if (response.code() != 200 || body.length == 0 || body.length > MAX_BYTES) {
        throw new IOException("it answered " + response.code() + " with " + body.length + " bytes");
      }
      return new String(body, UTF_8);
    }
  }
}
