package io.tillhouse.catalog.storefront;

import static io.tillhouse.payments.idempotency.WorkBegun.UNRECORDED;
import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.catalog.shopper.AttemptLimiter;
import io.tillhouse.catalog.shopper.FormTokens;
import io.tillhouse.catalog.shopper.Limit;
import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.payments.billing.collection.CollectionService;
import io.tillhouse.payments.billing.collection.CollectionView;
import io.tillhouse.payments.billing.collection.PaymentCollection;
import io.tillhouse.payments.billing.collection.PaymentCollections;
import io.tillhouse.payments.problem.Errors;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;

/** A shopper's own bank transfers, mobile money prompts and EFTs. */
@Stateless
@TransactionAttribute(NEVER)
public class ShopCollections {
  @Inject CollectionService collectionService;
  @Inject PaymentCollections collections;
  @Inject AttemptLimiter limiter;
  @Inject FormValidator validator;
  @Inject FormTokens formTokens;

  /** Returns the collection only if it is this shopper's, and is for products. */
  public CollectionView get(Shopper shopper, String id) {
    List<String> customers = shopper.requireCustomers();
    return collections
        .find(shopper.tenant(), id)
        .map(PaymentCollection::view)
        .filter(
            view ->
                customers.contains(view.customerId())
                    && (view.productId() != null || view.order() != null))
        .orElseThrow(() -> Errors.NOT_FOUND.because("There is no such collection."));
  }

  public void submitOtp(Shopper shopper, String formToken, String id, String otp) {
    formTokens.check(shopper, formToken);
    CollectionService.Otp given = new CollectionService.Otp(otp.strip());
    validator.requireValid(given);
    String own = get(shopper, id).id();
    String attempt = limiter.admit(shopper, Limit.CODE, null);
    collectionService.submitOtp(shopper.tenant(), own, given, UNRECORDED);
    limiter.forgive(attempt);
  }

  /** Frees the goods, so that the shopper can pay another way. */
  public void cancel(Shopper shopper, String formToken, String id) {
    formTokens.check(shopper, formToken);
    collectionService.cancel(shopper.tenant(), get(shopper, id).id(), UNRECORDED);
  }
}
