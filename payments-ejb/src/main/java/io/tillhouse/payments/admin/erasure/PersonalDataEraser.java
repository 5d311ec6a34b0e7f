package io.tillhouse.payments.admin.erasure;

import java.util.List;

/** One module's rows about customers. */
public interface PersonalDataEraser {
  /**
   * Erases the customer from them, in the caller's transaction. The customer's payments already
   * bear the pseudonym.
   *
   * @return the ids of the objects that were theirs, whose events are then redacted
   */
  List<String> erase(DataSubject subject);
}
