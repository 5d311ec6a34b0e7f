package io.tillhouse.catalog.storefront;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.catalog.store.ShopErrors;
import io.tillhouse.payments.idempotency.IdempotencyService;
import io.tillhouse.payments.idempotency.RequestKey;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.Ids;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.function.Function;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * Every form in the shop carries a ticket: an idempotency key, sealed to the pass that the page was
 * drawn for. Another site cannot make one, and a form that is sent twice acts once.
 */
@Stateless
@TransactionAttribute(NEVER)
public class FormTokens {
  @Inject IdempotencyService idempotency;
  @Inject SecretCipher cipher;

  public String issue(ShopPass pass) {
    return cipher.seal(owner(pass), Ids.next("form"));
  }

  /** For work that is harmless to do twice. */
  public void check(ShopPass pass, String ticket) {
    keyIn(pass, ticket);
  }

  /**
   * Runs the work at most once for the ticket, and returns the id of the object that it began on.
   * From then on that object tells the outcome, a decline included, so the first request and its
   * repeats are answered alike. A refusal means that this request began nothing.
   *
   * @param request what the form asks for; a used ticket is refused with any other
   */
  public String once(
      ShopPass pass, String ticket, Object request, Function<WorkBegun, String> work) {
    RequestKey key =
        new RequestKey(
            "shop " + pass.tenantId(),
            keyIn(pass, ticket),
            DigestUtils.sha256Hex(Json.write(request)));
    try {
      return idempotency.inSteps(key, work, (id, refusedWith) -> id);
    } catch (Refusal refusal) {
      return idempotency.objectOf(key).orElseThrow(() -> refusal);
    }
  }

  private String keyIn(ShopPass pass, String ticket) {
    return cipher
        .tryOpen(owner(pass), ticket, String.class)
        .orElseThrow(
            () -> ShopErrors.FOREIGN_FORM.because("The form was not drawn for this pass."));
  }

  private static String owner(ShopPass pass) {
    return "shop-form " + Json.write(pass);
  }
}
