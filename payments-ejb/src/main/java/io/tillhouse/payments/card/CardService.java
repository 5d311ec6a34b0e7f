package io.tillhouse.payments.card;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;
import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.idempotency.ProviderKeys;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.input.Token;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.Capability;
import io.tillhouse.payments.provider.CardFact;
import io.tillhouse.payments.provider.Fact;
import io.tillhouse.payments.provider.Source;
import io.tillhouse.payments.provider.account.AccountChooser;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderAccounts;
import io.tillhouse.payments.provider.account.ProviderClient;
import io.tillhouse.payments.provider.account.ProviderRegistry;
import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.validation.constraints.NotNull;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Saves and removes a customer's cards. */
@Stateless
@TransactionAttribute(NEVER)
public class CardService {
  private static final Logger LOG = System.getLogger(CardService.class.getName());

  @Inject PaymentMethods methods;
  @Inject CardWorker worker;
  @Inject CardFactHandler facts;
  @Inject Customers customers;
  @Inject ProviderAccounts accounts;
  @Inject AccountChooser chooser;
  @Inject ProviderRegistry providers;
  @Inject ProviderClient providerClient;
  @Inject ProviderKeys keys;
  @Inject Transactions transactions;
  @Inject SecretCipher cipher;
  @Inject BusinessClock clock;

  /** A request to save a card. */
  public record NewCard(
      @NotNull @Token String sourceId,
      @Token @Nullable String verificationToken,
      @Nullable String provider) {
    @Override
    public String toString() {
      return "NewCard[]";
    }
  }

  /**
   * Saves a card from a token. If the provider does not answer, the returned card is still pending,
   * and saving is retried in the background.
   */
  public PaymentMethod save(TenantId tenant, String customerId, NewCard request, WorkBegun begun) {
    return save(tenant, customerId, request, begun, method -> {});
  }

  /** As {@link #save}, but a card that the customer already has is renewed, and not added. */
  public PaymentMethod saveOnce(
      TenantId tenant, String customerId, NewCard request, WorkBegun begun) {
    return save(tenant, customerId, request, begun, PaymentMethod::saveOnce);
  }

  private PaymentMethod save(
      TenantId tenant,
      String customerId,
      NewCard request,
      WorkBegun begun,
      Consumer<PaymentMethod> prepare) {
    if (customerId.isBlank() || customerId.length() > 255) {
      throw Errors.INVALID_FIELD.at("id", "id must be 1 to 255 characters");
    }
    ProviderAccount account =
        chooser.accountFor(
            tenant,
            providers.meantBy(request.provider(), request.sourceId()),
            Set.of(Capability.SAVED_CARDS));
    if (!providerClient.keepsProfiles(account)
        && customers
            .findByAppId(tenant, customerId)
            .map(customer -> customer.view().email())
            .isEmpty()) {
      throw Errors.INVALID_STATE.at(
          "id",
          "The provider ties a card to an e-mail address, and no checkout or payment has given this customer's yet.");
    }
    Source token = new Source(request.sourceId(), request.verificationToken(), null);
    String id =
        transactions.call(
            () -> {
              PaymentMethod method = beginSaving(account, customerId, token);
              prepare.accept(method);
              begun.on(method.id());
              customers.remember(tenant, customerId);
              return method.id();
            });
    worker.runNow(tenant, id);
    return outcomeOf(tenant, id);
  }

  /**
   * Stores a pending card in the caller's transaction. The {@link CardWorker} then saves the card
   * at the provider.
   */
  @TransactionAttribute(MANDATORY)
  public PaymentMethod beginSaving(AccountScoped account, String customerId, Source token) {
    TenantId tenant = account.tenant();
    String key = keys.next(tenant, "pm", next -> methods.wasAskedUnder(tenant, customerId, next));
    return methods.add(
        PaymentMethod.fromToken(account, customerId, token, key, cipher, clock.now()));
  }

  /** Returns the card, or throws the refusal if the card could not be saved. */
  public PaymentMethod outcomeOf(TenantId tenant, String id) {
    PaymentMethod method = methods.standingFor(tenant, id);
    if (method.failure().isPresent()) {
      throw method.failure().get().asRefusal(null);
    }
    return method;
  }

  /**
   * The id that the provider's card form needs to verify the buyer for this card. Empty if the form
   * cannot: the provider has no such form, the card is not active, or it was saved on an account
   * that the tenant has since replaced. Show the id only to the card's owner, and never log it.
   */
  public Optional<String> providerCardIdOf(PaymentMethod method) {
    ProviderAccount account = accounts.of(method);
    return method.isActive()
            && account.isCurrent()
            && providers.processor(account.type()).verifiesSavedCards()
        ? method.source(cipher).map(Source::token)
        : Optional.empty();
  }

  /** The same id for an app's own card form, or a refusal that says why there is none. */
  public CardFormView cardFormOf(TenantId tenant, String customerId, String id) {
    PaymentMethod method = methods.ofCustomer(tenant, customerId, id);
    method.requireActive();
    return providerCardIdOf(method)
        .map(CardFormView::new)
        .orElseThrow(
            () ->
                Errors.CAPABILITY_NOT_SUPPORTED.because(
                    "This card's provider has no card form, or its account has been replaced."));
  }

  public PaymentMethod remove(TenantId tenant, String customerId, String id) {
    PaymentMethod removed =
        methods.change(
            methods.ofCustomer(tenant, customerId, id),
            method -> {
              if (method.isPending()) {
                throw Errors.INVALID_STATE.because("The card is still being saved.");
              }
              if (method.isActive()) {
                facts.revoke(method, PaymentMethod.RevokedBy.REQUEST);
              }
            });
    worker.runNow(tenant, removed.id());
    return removed;
  }

  /**
   * Fetches the card and its customer profile from the provider after a failed charge, in case a
   * webhook about either of them was missed.
   */
  public void recheck(PaymentMethod method) {
    if (!providerClient.keepsProfiles(method)) {
      return;
    }
    String cardId = method.source(cipher).orElseThrow().token();
    String profileId = method.providerCustomerId().orElseThrow();
    try {
      facts.apply(
          method,
          providerClient
              .call(method, gateway -> gateway.profiles().orElseThrow().fetchCard(cardId))
              .orElse(CardFact.gone(cardId)));
      String current =
          providerClient
              .call(
                  method, gateway -> gateway.profiles().orElseThrow().currentCustomerId(profileId))
              .orElse(null);
      if (!profileId.equals(current)) {
        facts.apply(method, new Fact.CustomerGone(profileId, current));
      }
    } catch (Postponed e) {
      LOG.log(Level.INFO, "{0} could not be checked: {1}", method.id(), e.getMessage());
    }
  }
}
