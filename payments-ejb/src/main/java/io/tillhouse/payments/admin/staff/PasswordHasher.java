package io.tillhouse.payments.admin.staff;

import io.tillhouse.payments.platform.secret.Crypto;
import io.tillhouse.payments.problem.Errors;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.identitystore.Pbkdf2PasswordHash;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes, hashes and checks passwords. */
@ApplicationScoped
class PasswordHasher {
  private static final int MIN_LENGTH = 12;
  private static final int MAX_LENGTH = 200;

  @Inject Pbkdf2PasswordHash pbkdf2;

  /**
   * The iteration count is OWASP's recommendation for this algorithm. Each hash stores its own
   * count, so the count can be raised later.
   */
  @PostConstruct
  void setCost() {
    pbkdf2.initialize(
        Map.of(
            "Pbkdf2PasswordHash.Algorithm",
            "PBKDF2WithHmacSHA512",
            "Pbkdf2PasswordHash.Iterations",
            "210000"));
  }

  /** Returns 96 random bits as hex digits, in groups that are easy to read aloud. */
  String generate() {
    return HexFormat.of().formatHex(Crypto.randomBytes(12)).replaceAll("(.{6})(?!$)", "$1-");
  }

  String hash(String password) {
    if (password.length() < MIN_LENGTH || password.length() > MAX_LENGTH) {
      throw Errors.INVALID_FIELD.at(
          "password", "password must be %d to %d characters".formatted(MIN_LENGTH, MAX_LENGTH));
    }
    return pbkdf2.generate(characters(password));
  }

  /**
   * Hashes the password even if there is no stored hash, so that the response time does not reveal
   * which e-mail addresses belong to staff.
   */
  boolean matches(String password, @Nullable String hash) {
    if (password.isEmpty() || password.length() > MAX_LENGTH) {
      return false;
    }
    if (hash == null) {
      pbkdf2.generate(characters(password));
      return false;
    }
    return pbkdf2.verify(characters(password), hash);
  }

  /** Normalises the password, because keyboards differ in how they compose an accented letter. */
  private static char[] characters(String password) {
    return Normalizer.normalize(password, Normalizer.Form.NFKC).toCharArray();
  }
}
