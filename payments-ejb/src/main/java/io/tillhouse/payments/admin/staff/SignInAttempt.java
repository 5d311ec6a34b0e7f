package io.tillhouse.payments.admin.staff;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/**
 * A try at a password that is under way or was wrong. The address is hashed: people mistype their
 * password into it.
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
