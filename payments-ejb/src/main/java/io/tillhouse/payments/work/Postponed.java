package io.tillhouse.payments.work;

import jakarta.ejb.ApplicationException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Thrown when a step cannot be taken yet for an expected reason, such as a provider that does not
 * answer. The row stays due, and its worker tries again later.
 */
@ApplicationException(rollback = true)
public class Postponed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final @Nullable Duration retryAfter;

  public Postponed(String reason) {
    this(reason, null);
  }

  /**
   * For a step that only has to wait its turn.
   *
   * @param retryAfter when to try again, in place of the usual back-off
   */
  public Postponed(String reason, @Nullable Duration retryAfter) {
    super(reason, null, false, false);
    this.retryAfter = retryAfter;
  }

  public Optional<Duration> retryAfter() {
    return Optional.ofNullable(retryAfter);
  }
}
