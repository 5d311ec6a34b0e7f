package io.tillhouse.payments.charge;

import static jakarta.ejb.TransactionAttributeType.NEVER;
import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.account.ProviderAccount;
import io.tillhouse.payments.account.Providers;
import io.tillhouse.payments.account.Registry;
import io.tillhouse.payments.card.PaymentMethod;
import io.tillhouse.payments.card.PaymentMethods;
import io.tillhouse.payments.customer.ProfileWorker;
import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.Source;
import io.tillhouse.payments.secret.Vault;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;

/** Works out which account a payment goes through, and what the provider is to draw on. */
@Stateless
@TransactionAttribute(NEVER)
public class Draws {
  @Inject Registry registry;
  @Inject Providers providers;
  @Inject PaymentMethods methods;
  @Inject ProfileWorker profiles;
  @Inject Vault vault;

  public Draw of(TenantId tenant, ChargeOrder order) {
    Funding funding = order.funding();
    String customerId = order.buyer() == null ? null : order.buyer().id();
    if (funding.paymentMethodId() != null) {
      PaymentMethod card = methods.ofCustomer(tenant, customerId, funding.paymentMethodId());
      Source source = card.forCharge(funding.verificationToken(), vault);
      return new Draw(
          registry.accountOf(card, order.offer().price()),
          source,
          Source.Kind.SAVED_CARD,
          card,
          card.customerId());
    }
    ProviderAccount account =
        registry.accountFor(tenant, funding.provider(), order.offer().price());
    String token = requireNonNull(funding.sourceId());
    Source.Kind kind = providers.get(account.type()).kindOf(token);
    check(order, kind);
    String profileId =
        kind == Source.Kind.SAVED_CARD
            ? profiles.requireProviderIdOf(
                account, Fields.required("customer", customerId, "with a card on file"))
            : null;
    return new Draw(
        account, new Source(token, funding.verificationToken(), profileId), kind, null, customerId);
  }

  private static void check(ChargeOrder order, Source.Kind kind) {
    if (kind == Source.Kind.BANK_ACCOUNT && !order.capture()) {
      throw Errors.INVALID_FIELD.at(
          "capture", "capture cannot be false for a bank debit, which cannot be held");
    }
    if (order.funding().saveCard()) {
      Fields.required("customer", order.buyer(), "with save_card");
      if (kind != Source.Kind.CARD) {
        throw Errors.INVALID_FIELD.at("save_card", "save_card needs the token of a new card");
      }
    }
  }
}
