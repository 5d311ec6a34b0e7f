package io.tillhouse.payments.admin.crosscheck;

import io.tillhouse.payments.provider.account.ProviderAccount;
import java.time.Instant;
import java.util.function.BiConsumer;

/** An additional check that the audit runs on each provider account. A check is read-only. */
public interface AccountCheck {
  /**
   * Reports each difference as an object's id and the rest of a sentence about that object, such as
   * "is completed, which its payment does not bear out".
   *
   * @param from how far back to look
   */
  void audit(ProviderAccount account, Instant from, BiConsumer<String, String> report);
}
