package io.tillhouse.payments.admin.erasure;

import java.util.List;

/** Erases a customer's personal data from one module's tables. */
public interface PersonalDataEraser {
  /**
   * Erases the customer in the caller's transaction. The customer's payments already have the
   * pseudonym.
   *
   * @return the ids of the customer's objects, whose events are then redacted
   */
  List<String> erase(DataSubject subject);
}
