package io.tillhouse.payments.admin.staff;

import io.tillhouse.payments.store.Ids;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Someone who can sign in. An operator belongs to no tenant. */
@Entity
class StaffMember {
  @Id private String id;
  private String email;

  @Enumerated(EnumType.STRING)
  private Role role;

  private @Nullable String tenantId;
  private String passwordHash;

  /** Increases with each new password, which ends the sessions opened with the old password. */
  private int passwordVersion;

  private Instant createdAt;

  protected StaffMember() {}

  StaffMember(NewMember request, String passwordHash, Instant now) {
    this.id = Ids.next("stf");
    this.email = normalizeEmail(request.email());
    this.role = request.role();
    this.tenantId = request.tenantId();
    this.passwordHash = passwordHash;
    this.createdAt = now;
  }

  /** Normalises an e-mail address, so that case and surrounding spaces make no difference. */
  static String normalizeEmail(String email) {
    return email.strip().toLowerCase(Locale.ROOT);
  }

  void usePassword(String hash) {
    passwordHash = hash;
    passwordVersion++;
  }

  int passwordVersion() {
    return passwordVersion;
  }

  String passwordHash() {
    return passwordHash;
  }

  MemberView view() {
    return new MemberView(id, email, role, tenantId, createdAt, null);
  }
}
