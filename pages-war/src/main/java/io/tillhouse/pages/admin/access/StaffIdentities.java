package io.tillhouse.pages.admin.access;

import io.tillhouse.payments.admin.staff.StaffMembers;
import io.tillhouse.payments.json.Json;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.credential.Credential;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStore;
import java.util.Set;

/** Checks an e-mail address and a password against the staff accounts. */
@ApplicationScoped
class StaffIdentities implements IdentityStore {
  @Inject StaffMembers staff;

  @Override
  public CredentialValidationResult validate(Credential credential) {
    if (!(credential instanceof UsernamePasswordCredential given)) {
      return CredentialValidationResult.NOT_VALIDATED_RESULT;
    }
    return staff
        .identify(given.getCaller(), given.getPasswordAsString())
        .map(
            member ->
                new CredentialValidationResult(
                    null, member.email(), null, member.id(), Set.of(Json.name(member.role()))))
        .orElse(CredentialValidationResult.INVALID_RESULT);
  }
}
