package io.tillhouse.payments.customer;

import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.Ids;
import org.jspecify.annotations.Nullable;

/** The ids that replace an erased customer's id in the records that must be kept. */
public final class Pseudonyms {
  private static final String PREFIX = "erased";

  private Pseudonyms() {}

  public static String next() {
    return Ids.next(PREFIX);
  }

  public static boolean isPseudonym(@Nullable String customerId) {
    return Ids.isOfType(PREFIX, customerId);
  }

  /**
   * Throws if the id is a pseudonym, because nothing may be sold to or saved for an erased
   * customer.
   */
  public static void requireNotErased(String customerId) {
    if (isPseudonym(customerId)) {
      throw Errors.INVALID_STATE.because("The customer has been erased.");
    }
  }
}
