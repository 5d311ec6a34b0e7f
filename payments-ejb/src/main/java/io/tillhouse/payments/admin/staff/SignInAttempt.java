package io.tillhouse.payments.admin.staff;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/**
 * A sign-in attempt that is in progress or has failed. The e-mail address is hashed, because people
 * sometimes type their password into that field.
 */
@Entity
@Table(name = "sign_in_try")
@SuppressWarnings("UnusedVariable") // Only queries read it.
class SignInAttempt {
  @Id private String id;
  private String emailHash;
  private String client;
  private Instant createdAt;

  protected SignInAttempt() {}

  SignInAttempt(String id, String emailHash, String client, Instant now) {
    this.id = id;
    this.emailHash = emailHash;
    this.client = client;
    this.createdAt = now;
  }
}
