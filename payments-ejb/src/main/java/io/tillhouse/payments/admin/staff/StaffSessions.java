package io.tillhouse.payments.admin.staff;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.tenant.Tenant;
import io.tillhouse.payments.platform.tenant.Tenants;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** Keeps staff signed in. Sessions run on real time, so that a test clock signs nobody out. */
@Stateless
public class StaffSessions {
  private static final Duration LIFE = Duration.ofHours(12);

  @PersistenceContext(unitName = "payments")
  EntityManager entityManager;

  @Inject Tenants tenants;
  @Inject BusinessClock clock;

  /**
   * The signed-in member and the tenant that they are working in. An operator may not have picked a
   * tenant yet.
   */
  public record SignedIn(MemberView member, @Nullable Tenant tenant) {}

  /** If the server has only one tenant, an operator's session starts in that tenant. */
  public void open(String token, MemberView member, int passwordVersion) {
    entityManager
        .createQuery("delete from StaffSession r where r.expiresAt <= :now")
        .setParameter("now", clock.realNow())
        .executeUpdate();
    StaffSession session =
        new StaffSession(
            DigestUtils.sha256Hex(token), member, passwordVersion, clock.realNow().plus(LIFE));
    Page<Tenant> first = tenants.list(PageRequest.newest(1));
    if (member.role() == Role.OPERATOR && first.nextCursor() == null) {
      first.data().forEach(only -> session.switchTenant(only.id()));
    }
    entityManager.persist(session);
  }

  public Optional<SignedIn> find(String token) {
    return live(token)
        .flatMap(
            session ->
                memberOf(session)
                    .map(
                        member ->
                            new SignedIn(member, session.tenant().map(tenants::get).orElse(null))));
  }

  public void switchTenant(String token, TenantId tenant) {
    live(token)
        .filter(
            session ->
                memberOf(session).filter(member -> member.role() == Role.OPERATOR).isPresent())
        .orElseThrow(() -> Errors.FORBIDDEN.because("Only an operator can change tenants."))
        .switchTenant(tenants.get(tenant).id());
  }

  public void close(String token) {
    live(token).ifPresent(entityManager::remove);
  }

  private Optional<StaffSession> live(String token) {
    return new Select<>(entityManager, StaffSession.class)
        .with("id", DigestUtils.sha256Hex(token))
        .where("r.expiresAt > ?", clock.realNow())
        .one();
  }

  private Optional<MemberView> memberOf(StaffSession session) {
    return new Select<>(entityManager, StaffMember.class)
        .with("id", session.memberId())
        .one()
        .filter(session::isStillGoodFor)
        .map(StaffMember::view);
  }
}
