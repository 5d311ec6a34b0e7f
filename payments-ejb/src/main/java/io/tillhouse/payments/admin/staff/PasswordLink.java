package io.tillhouse.payments.admin.staff;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;

/** A mailed link that lets a member of staff choose a password. Any new password ends it. */
@Entity
@SuppressWarnings("UnusedVariable") // Queries read the id and the expiry.
class PasswordLink {
  /** The hash of the link's token. */
  @Id private String id;

  private String memberId;
  private int passwordVersion;
  private Instant expiresAt;

  protected PasswordLink() {}

  PasswordLink(String tokenHash, StaffMember member, Instant expiresAt) {
    this.id = tokenHash;
    this.memberId = member.view().id();
    this.passwordVersion = member.passwordVersion();
    this.expiresAt = expiresAt;
  }

  String memberId() {
    return memberId;
  }

  boolean isStillGoodFor(StaffMember member) {
    return passwordVersion == member.passwordVersion();
  }
}
