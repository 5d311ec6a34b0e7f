package io.tillhouse.payments.admin.crosscheck;

import io.tillhouse.payments.provider.account.ProviderAccount;
import java.time.Instant;
import java.util.function.BiConsumer;

/** A further thing that the audit holds one provider account to. It reads, and changes nothing. */
interface AccountCheck {
  /**
   * Reports each difference as an object's id and the rest of a sentence about it.
   *
   * @param from how far back to look
   */
  void audit(ProviderAccount account, Instant from, BiConsumer<String, String> report);
}
