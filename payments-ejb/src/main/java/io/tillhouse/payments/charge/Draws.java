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
import io.tillhouse.payments.provider.Capability;
import io.tillhouse.payments.provider.Source;
import io.tillhouse.payments.secret.Vault;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.EnumSet;
import java.util.Set;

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
          registry.accountOf(card, needsOf(order), order.offer().price()),
          source,
          Source.Kind.SAVED_CARD,
          card,
          card.customerId());
    }
    ProviderAccount account =
        registry.accountFor(tenant, funding.provider(), needsOf(order), order.offer().price());
    String token = requireNonNull(funding.sourceId());
    Source.Kind kind = providers.processor(account.type()).kindOf(token);
    if (kind == Source.Kind.BANK_ACCOUNT) {
      providers.require(account.type(), Set.of(Capability.BANK_DEBITS));
    }
    check(order, kind);
    String profileId =
        kind == Source.Kind.SAVED_CARD
            ? profiles.requireProviderIdOf(
                account, Fields.required("customer", customerId, "with a card on file"))
            : null;
    return new Draw(
        account, new Source(token, funding.verificationToken(), profileId), kind, null, customerId);
  }

  private static Set<Capability> needsOf(ChargeOrder order) {
    Funding funding = order.funding();
    Set<Capability> needs =
        EnumSet.of(
            funding.paymentMethodId() == null ? Capability.CARD_PAYMENTS : Capability.SAVED_CARDS);
    if (funding.saveCard()) {
      needs.add(Capability.SAVED_CARDS);
    }
    if (!order.capture()) {
      needs.add(Capability.HOLDS);
    }
    return needs;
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
