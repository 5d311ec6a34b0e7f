package io.tillhouse.pages.admin.common;

import io.tillhouse.payments.admin.staff.MemberView;
import io.tillhouse.payments.admin.staff.Role;
import io.tillhouse.payments.admin.staff.StaffSessions;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.platform.tenant.Tenant;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.security.enterprise.SecurityContext;
import jakarta.servlet.http.HttpServletRequest;
import java.time.ZoneId;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * The signed-in member of staff, and the tenant that they are working in. Pages take the tenant
 * from here, never from a request parameter.
 */
@Named
@RequestScoped
public class ConsoleSession {
  /** The request attribute under which authentication leaves the session. */
  public static final String SIGNED_IN = "tillhouse.signed-in";

  @Inject HttpServletRequest request;
  @Inject SecurityContext security;
  private String browserToken = "";

  public void open(String token) {
    browserToken = token;
  }

  public String browserToken() {
    return browserToken;
  }

  public MemberView getMember() {
    return session().orElseThrow(() -> Errors.UNAUTHORIZED.because("Sign in first.")).member();
  }

  public boolean isInTenant() {
    return session().map(StaffSessions.SignedIn::tenant).isPresent();
  }

  public Tenant getTenant() {
    return session()
        .map(StaffSessions.SignedIn::tenant)
        .orElseThrow(() -> Errors.INVALID_STATE.because("Pick a tenant first."));
  }

  public TenantId tenantId() {
    return getTenant().id();
  }

  public ZoneId getZone() {
    return isInTenant() ? getTenant().zone() : ZoneId.of("UTC");
  }

  public boolean isOperator() {
    return security.isCallerInRole(Json.name(Role.OPERATOR));
  }

  public boolean isEditor() {
    return isOperator() || security.isCallerInRole(Json.name(Role.ADMIN));
  }

  /**
   * The CSRF token. It is derived from the cookie, which another site cannot read. It also depends
   * on the tenant, so that a form left open in one tab cannot be saved into a tenant picked in
   * another tab.
   */
  public String getFormToken() {
    return DigestUtils.sha256Hex("form " + browserToken + " " + (isInTenant() ? tenantId() : ""));
  }

  private Optional<StaffSessions.SignedIn> session() {
    return Optional.ofNullable((StaffSessions.SignedIn) request.getAttribute(SIGNED_IN));
  }
}
