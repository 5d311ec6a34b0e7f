package io.tillhouse.catalog.shopper;

import static jakarta.ejb.TransactionAttributeType.NEVER;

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
import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * Issues and checks the form token that every form in the shop carries. A form token is an
 * idempotency key, encrypted and bound to the pass and the browser that the page was rendered for.
 * Another site cannot forge a token, and a form that is submitted twice acts once.
 */
@Stateless
@TransactionAttribute(NEVER)
public class FormTokens {
  @Inject IdempotencyService idempotency;
  @Inject SecretCipher cipher;

  public String issue(Shopper shopper) {
    return cipher.seal(owner(shopper), Ids.next("form"));
  }

  /**
   * Checks the form token without using it up. This is enough for work that is harmless to repeat.
   */
  public void check(Shopper shopper, String formToken) {
    keyIn(shopper, formToken);
  }

  /**
   * Runs the work at most once for the form token, and returns the id of the object that the work
   * began on. The caller reads the outcome, even a decline, from that object, so the first request
   * and its repeats get the same answer. A refusal means that this request began nothing.
   *
   * @param request what the form asks for; a used form token is refused with any other request
   */
  public String runOnce(
      Shopper shopper, String formToken, Object request, Function<WorkBegun, String> work) {
    RequestKey key =
        new RequestKey(
            "shop " + shopper.tenant().value(),
            keyIn(shopper, formToken),
            DigestUtils.sha256Hex(Json.write(request)));
    try {
      return idempotency.inSteps(key, work, (id, refusedWith) -> id);
    } catch (Refusal refusal) {
      return idempotency.objectOf(key).orElseThrow(() -> refusal);
    }
  }

  private String keyIn(Shopper shopper, String formToken) {
    return cipher
        .tryOpen(owner(shopper), formToken, String.class)
        .filter(key -> shopper.pass() != null || shopper.visit().browser().isPresent())
        .orElseThrow(
            () -> ShopErrors.FOREIGN_FORM.because("The form was not drawn for this shopper."));
  }

  private static String owner(Shopper shopper) {
    return "shop-form "
        + Json.write(Arrays.asList(shopper.pass(), shopper.visit().browser().orElse(null)));
  }
}
