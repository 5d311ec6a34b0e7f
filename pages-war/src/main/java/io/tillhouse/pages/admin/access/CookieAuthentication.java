package io.tillhouse.pages.admin.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tillhouse.pages.OutageFilter;
import io.tillhouse.pages.Redirects;
import io.tillhouse.pages.admin.common.ConsoleCookies;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.payments.admin.staff.MemberView;
import io.tillhouse.payments.admin.staff.StaffMembers;
import io.tillhouse.payments.admin.staff.StaffSessions;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.platform.storefront.StoreHosts;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStoreHandler;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URLEncoder;
import java.util.Optional;
import java.util.Set;

/**
 * Signs staff in with a password. Later requests are authenticated by a cookie that identifies a
 * session in the database.
 */
@ApplicationScoped
class CookieAuthentication implements HttpAuthenticationMechanism {
  @Inject IdentityStoreHandler identities;
  @Inject StaffMembers staff;
  @Inject StaffSessions sessions;
  @Inject ConsoleCookies cookies;
  @Inject StoreHosts storeHosts;

  @Override
  public AuthenticationStatus validateRequest(
      HttpServletRequest request, HttpServletResponse response, HttpMessageContext context) {
    if (context.isProtected() && storeHosts.isStores(request.getServerName())) {
      response.setStatus(HttpServletResponse.SC_NOT_FOUND);
      return AuthenticationStatus.SEND_CONTINUE;
    }
    if (context.isAuthenticationRequest()) {
      return signIn(response, context);
    }
    Optional<StaffSessions.SignedIn> session;
    try {
      session = cookies.read(request, ConsoleCookies.BROWSER).flatMap(sessions::find);
    } catch (RuntimeException failure) {
      if (OutageFilter.answerIfOutage(failure, response)) {
        return AuthenticationStatus.SEND_CONTINUE;
      }
      throw failure;
    }
    if (session.isPresent()) {
      MemberView member = session.get().member();
      request.setAttribute(ConsoleSession.SIGNED_IN, session.get());
      return context.notifyContainerAboutLogin(member.email(), Set.of(Json.name(member.role())));
    }
    if (!context.isProtected()) {
      return context.doNothing();
    }
    String wanted =
        request.getRequestURI()
            + (request.getQueryString() == null ? "" : "?" + request.getQueryString());
    Redirects.to(response, "/admin/sign-in?next=" + URLEncoder.encode(wanted, UTF_8));
    return AuthenticationStatus.SEND_CONTINUE;
  }

  /**
   * Issues a new token at sign-in, so that a token planted earlier is useless (session fixation).
   */
  private AuthenticationStatus signIn(HttpServletResponse response, HttpMessageContext context) {
    var credential = (UsernamePasswordCredential) context.getAuthParameters().getCredential();
    int passwordVersion = staff.passwordVersionOf(credential.getCaller());
    CredentialValidationResult result = identities.validate(credential);
    if (result.getStatus() != CredentialValidationResult.Status.VALID) {
      return AuthenticationStatus.SEND_FAILURE;
    }
    sessions.open(
        cookies.issueToken(response), staff.get(result.getCallerUniqueId()), passwordVersion);
    return context.notifyContainerAboutLogin(result);
  }
}
