package io.tillhouse.pages.admin.common;

import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.problem.Errors;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/**
 * Carries a typed secret through a refused form, which must not show it again. Without this, the
 * input would come back empty, and the next save would keep the old secret.
 */
@Named
@RequestScoped
public class TypedSecrets {
  static final String CARRIED = "carried.";

  @Inject Form form;
  @Inject PageParameters parameters;
  @Inject ConsoleSession session;
  @Inject SecretCipher cipher;

  /** What the page must send back for an input: its secret, encrypted for this browser and page. */
  public String carried(String name) {
    return form.text(name).isEmpty() ? "" : cipher.seal(owner(name), form.text(name));
  }

  /** Puts the secret that was typed before into its input, unless a new one has been typed. */
  public void restore(String name) {
    String carried = parameters.text(CARRIED + name);
    if (carried != null && form.text(name).isEmpty()) {
      String secret =
          cipher
              .tryOpen(owner(name), carried, String.class)
              .orElseThrow(() -> Errors.INVALID_FIELD.at(name, name + " must be typed again"));
      form.field(name, null, "secret").setText(secret);
    }
  }

  private String owner(String name) {
    return String.join(" ", session.getFormToken(), parameters.getHere(), name);
  }
}
