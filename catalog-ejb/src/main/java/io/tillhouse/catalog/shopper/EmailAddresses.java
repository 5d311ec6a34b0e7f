package io.tillhouse.catalog.shopper;

import io.tillhouse.payments.problem.Errors;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** Reads an e-mail address as a buyer typed it. */
final class EmailAddresses {
  private static final int MAX_LENGTH = 254;
  private static final String ATOM = "[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]++";
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?=[^@]{1,64}@)"
              + ATOM
              + "(\\."
              + ATOM
              + ")*+@([A-Za-z0-9][A-Za-z0-9-]{0,62}(?<!-)\\.)++[A-Za-z0-9-]{2,63}");

  private EmailAddresses() {}

  /**
   * Takes the full-width letters that a Japanese keyboard types. The result is ASCII, so no two
   * mailboxes can have addresses that compare as one.
   */
  static String read(String typed) {
    String email = Normalizer.normalize(typed, Normalizer.Form.NFKC).strip();
    if (email.length() > MAX_LENGTH || !ADDRESS.matcher(email).matches()) {
      throw Errors.INVALID_FIELD.at("email", "email must be an address such as name@example.com");
    }
    return email;
  }
}
