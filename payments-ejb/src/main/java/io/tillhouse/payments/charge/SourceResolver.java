package io.tillhouse.payments.charge;

import static jakarta.ejb.TransactionAttributeType.NEVER;
import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.card.PaymentMethod;
import io.tillhouse.payments.card.PaymentMethods;
import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.customer.ProfileWorker;
import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.Capability;
import io.tillhouse.payments.provider.Processor;
import io.tillhouse.payments.provider.Source;
import io.tillhouse.payments.provider.account.AccountChooser;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderClient;
import io.tillhouse.payments.provider.account.ProviderRegistry;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out which provider account a payment goes through, and which card or token is charged. */
@Stateless
@TransactionAttribute(NEVER)
public class SourceResolver {
  @Inject AccountChooser chooser;
  @Inject ProviderRegistry providers;
  @Inject PaymentMethods methods;
  @Inject ProfileWorker profiles;
  @Inject ProviderClient providerClient;
  @Inject SecretCipher cipher;

  public ResolvedSource resolve(TenantId tenant, ChargeOrder order) {
    return resolve(
        tenant,
        order,
        order.plan() == null
            ? AccountChooser.Purpose.NEW_SALE
            : AccountChooser.Purpose.RUNNING_SALE);
  }

  public ResolvedSource resolve(
      TenantId tenant, ChargeOrder order, AccountChooser.Purpose purpose) {
    Funding funding = order.funding();
    String customerId = order.buyer() == null ? null : order.buyer().id();
    if (funding.paymentMethodId() != null) {
      PaymentMethod card = methods.ofCustomer(tenant, customerId, funding.paymentMethodId());
      Source saved = card.forCharge(funding.verificationToken(), cipher);
      ProviderAccount account =
          chooser.accountOf(card, needsOf(order), order.offer().price(), purpose);
      String fresh = funding.sourceId();
      return new ResolvedSource(
          account,
          fresh == null ? saved : verified(saved, fresh, account, order),
          Source.Kind.SAVED_CARD,
          card,
          card.customerId());
    }
    String token = requireNonNull(funding.sourceId());
    ProviderAccount account =
        chooser.accountFor(
            tenant,
            providers.meantBy(funding.provider(), token),
            needsOf(order),
            order.offer().price(),
            purpose);
    Source.Kind kind = providers.processor(account.type()).kindOf(token);
    if (kind == Source.Kind.BANK_ACCOUNT) {
      providers.require(account.type(), Set.of(Capability.BANK_DEBITS));
    }
    check(order, kind);
    return new ResolvedSource(
        account,
        new Source(
            token, funding.verificationToken(), providerCustomerIdOf(account, kind, order.buyer())),
        kind,
        null,
        customerId);
  }

  /** The token stands in for the saved card, and carries the proof that the buyer was verified. */
  private Source verified(Source saved, String token, ProviderAccount account, ChargeOrder order) {
    Processor processor = providers.processor(account.type());
    if (!processor.verifiesSavedCards()) {
      throw Errors.CAPABILITY_NOT_SUPPORTED.at(
          "source_id",
          processor.name() + " cannot verify a saved card. Send payment_method_id alone.");
    }
    if (processor.kindOf(token) != Source.Kind.CARD) {
      throw Errors.INVALID_FIELD.at(
          "source_id",
          "source_id must be the token that the card form gave for this payment_method_id");
    }
    if (order.offSession()) {
      throw Errors.INVALID_FIELD.at(
          "off_session", "off_session cannot be true when the buyer has just verified the card");
    }
    return new Source(token, saved.verificationToken(), saved.customerId());
  }

  /**
   * The provider's id for the customer who owns the source, or null if the provider needs none. A
   * provider that keeps no customer profiles uses the e-mail address as the id.
   */
  private @Nullable String providerCustomerIdOf(
      ProviderAccount account, Source.Kind kind, @Nullable Buyer buyer) {
    if (!providerClient.keepsProfiles(account)) {
      return Fields.required(
              "customer", buyer, "by this provider, which ties a card to an e-mail address")
          .email();
    }
    return kind == Source.Kind.SAVED_CARD
        ? profiles.requireProviderIdOf(
            account, Fields.required("customer", buyer, "with a card on file").id())
        : null;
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
