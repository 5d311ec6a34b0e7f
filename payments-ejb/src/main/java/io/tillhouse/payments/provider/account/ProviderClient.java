package io.tillhouse.payments.provider.account;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.platform.attention.AttentionItems;
import io.tillhouse.payments.platform.attention.Reason;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.ProviderBulkhead;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.platform.trail.TrailEntries;
import io.tillhouse.payments.platform.trail.TrailEntry;
import io.tillhouse.payments.provider.Credentials;
import io.tillhouse.payments.provider.Fact;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Makes every call to a provider. The container refuses a caller that is inside a transaction, so a
 * slow provider cannot keep a database connection busy.
 */
@Stateless
@TransactionAttribute(NEVER)
public class ProviderClient {
  @Inject ProviderAccounts accounts;
  @Inject ProviderRegistry providers;
  @Inject AttentionItems attention;
  @Inject Transactions transactions;
  @Inject TrailEntries trail;
  @Inject ProviderBulkhead bulkhead;
  @Inject RateLimitPacer pacer;
  @Inject SecretCipher cipher;
  @Inject BusinessClock clock;

  /** False for a reporter, whose webhooks cannot be checked against an API. */
  public boolean hasApi(AccountScoped work) {
    return providers.hasApi(accounts.of(work).type());
  }

  /** See {@link Gateway#remembersKeys}. It makes no call. */
  public boolean remembersKeys(AccountScoped work) {
    return use(accounts.of(work), Gateway::remembersKeys);
  }

  /** See {@link Gateway#profiles}. It makes no call. */
  public boolean keepsProfiles(AccountScoped work) {
    ProviderAccount account = work instanceof ProviderAccount itself ? itself : accounts.of(work);
    return connect(account, account.credentials(cipher)).profiles().isPresent();
  }

  /** See {@link Gateway#search}. It makes no call. */
  public boolean findsPaymentsInAList(AccountScoped work) {
    return use(accounts.of(work), gateway -> gateway.search().isPresent());
  }

  /** See {@link Gateway#factsIn}. */
  public List<Fact> factsIn(ProviderAccount account, byte[] body) {
    return bulkhead.call(account.tenant(), () -> use(account, gateway -> gateway.factsIn(body)));
  }

  public <T> T call(AccountScoped work, Function<Gateway, T> call) {
    return bulkhead.call(work.tenant(), () -> use(accounts.of(work), call));
  }

  /** Identifies the merchant behind credentials that are not stored yet. */
  public Gateway.Merchant identify(TenantId tenant, String type, Credentials credentials) {
    return callWith(tenant, type, credentials, Gateway::identify);
  }

  /** Makes a call with credentials that are not stored yet. */
  public <T> T callWith(
      TenantId tenant, String type, Credentials credentials, Function<Gateway, T> call) {
    return bulkhead.call(tenant, () -> call.apply(providers.processor(type).connect(credentials)));
  }

  /**
   * A seller saves a new token and then revokes the old one, which a call may have read just
   * before. The provider has not acted on that call, so it is made again with the new token.
   */
  private <T> T use(ProviderAccount account, Function<Gateway, T> call) {
    Credentials used = account.credentials(cipher);
    try {
      return pacer.paced(account, () -> call.apply(connect(account, used)));
    } catch (ProviderRefusal refusal) {
      if (refusal.objection() == ProviderRefusal.Objection.CREDENTIALS) {
        ProviderAccount latest = accounts.of(account);
        if (!latest.credentials(cipher).equals(used)) {
          return use(latest, call);
        }
      }
      if (refusal.endsAllAccess() && !account.isRejected()) {
        markRejected(account, refusal);
      }
      throw refusal;
    }
  }

  private Gateway connect(ProviderAccount account, Credentials credentials) {
    return providers.processor(account.type()).connect(credentials);
  }

  /**
   * Makes the call and records it in the subject's trail. A call that a crash interrupts leaves no
   * entry.
   */
  public <S extends TenantEntity & AccountScoped, T> T callTraced(
      S subject, String purpose, Function<Gateway, T> call) {
    TracedAnswer<T> traced = callAndReturnTrace(accounts.of(subject), subject, purpose, call);
    trail.append(traced.entry());
    return traced.answer();
  }

  /** A call's answer, and the trail entry that describes the call. */
  public record TracedAnswer<T>(T answer, TrailEntry entry) {}

  /**
   * Like {@link #callTraced}, but returns the trail entry of a successful call, so that the caller
   * can store it together with the changes that the answer causes.
   */
  public <T> TracedAnswer<T> callAndReturnTrace(
      ProviderAccount account, TenantEntity subject, String purpose, Function<Gateway, T> call) {
    TrailEntry entry = new TrailEntry(subject, TrailEntry.Kind.PROVIDER_CALL, purpose, clock.now());
    long start = System.nanoTime();
    try {
      T answer = bulkhead.call(account.tenant(), () -> use(account, call));
      long millis = Duration.ofNanos(System.nanoTime() - start).toMillis();
      return new TracedAnswer<>(answer, entry.endedWith("Answered in " + millis + " ms"));
    } catch (Postponed failure) {
      trail.append(entry.endedWith(failure.getMessage()));
      throw failure;
    }
  }

  public <S extends TenantEntity & AccountScoped> void runTraced(
      S subject, String purpose, Consumer<Gateway> call) {
    callTraced(
        subject,
        purpose,
        gateway -> {
          call.accept(gateway);
          return true;
        });
  }

  public void run(AccountScoped work, Consumer<Gateway> call) {
    call(
        work,
        gateway -> {
          call.accept(gateway);
          return true;
        });
  }

  /**
   * Clears the account's rejected flag and its attention item, once the provider has accepted the
   * credentials.
   */
  public void markAccepted(ProviderAccount known) {
    if (known.isRejected() || known.isUnchecked()) {
      unlessReplaced(
          known,
          account -> {
            account.markAccepted();
            attention.withdraw(account.tenant(), account.id(), Reason.CREDENTIALS_REJECTED);
          });
    }
  }

  /** Flags the account and tells a person, because the provider has refused its credentials. */
  public void markRejected(ProviderAccount known, ProviderRefusal refusal) {
    String detail =
        refusal.reason()
            + (known.isKnownByKey() ? "" : " for location " + known.locationId())
            + ".";
    unlessReplaced(
        known,
        account -> {
          account.markRejected();
          if (!account.isAbandoned()) {
            attention.raise(
                account.tenant(), Reason.CREDENTIALS_REJECTED, account.id(), detail, clock.now());
          }
        });
  }

  /** New credentials may have been saved while the call was under way. */
  private void unlessReplaced(ProviderAccount known, Consumer<ProviderAccount> change) {
    transactions.run(
        () -> {
          ProviderAccount account = accounts.lock(known.tenant(), known.id());
          if (account.credentials(cipher).equals(known.credentials(cipher))) {
            change.accept(account);
          }
        });
  }
}
