package io.tillhouse.payments.provider.account;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.platform.attention.Attention;
import io.tillhouse.payments.platform.attention.Reason;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.WaitingRoom;
import io.tillhouse.payments.platform.secret.Vault;
import io.tillhouse.payments.platform.trail.Step;
import io.tillhouse.payments.platform.trail.Steps;
import io.tillhouse.payments.provider.Credentials;
import io.tillhouse.payments.provider.Fact;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.store.Pinned;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.TenantRow;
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
 * The way to every provider call. The container refuses entry from inside a transaction, so no
 * database connection can be held while a provider is slow.
 */
@Stateless
@TransactionAttribute(NEVER)
public class Gateways {
  @Inject Accounts accounts;
  @Inject Providers providers;
  @Inject Attention attention;
  @Inject Transactions transactions;
  @Inject Steps steps;
  @Inject WaitingRoom waitingRoom;
  @Inject Vault vault;
  @Inject BusinessClock clock;

  /** False where the provider only reports, so that its word cannot be checked. */
  public boolean canAsk(Pinned work) {
    return providers.hasApi(accounts.of(work).type());
  }

  /** See {@link Gateway#remembersKeys}. It makes no call. */
  public boolean remembersKeys(Pinned work) {
    return use(accounts.of(work), Gateway::remembersKeys);
  }

  /** See {@link Gateway#profiles}. It makes no call. */
  public boolean keepsProfiles(Pinned work) {
    ProviderAccount account = work instanceof ProviderAccount itself ? itself : accounts.of(work);
    return connect(account, account.credentials(vault)).profiles().isPresent();
  }

  /** See {@link Gateway#factsIn}. */
  public List<Fact> factsIn(ProviderAccount account, byte[] body) {
    return waitingRoom.call(account.tenant(), () -> use(account, gateway -> gateway.factsIn(body)));
  }

  public <T> T ask(Pinned work, Function<Gateway, T> call) {
    return waitingRoom.call(work.tenant(), () -> use(accounts.of(work), call));
  }

  /** With credentials that are not stored yet. */
  public Gateway.Merchant identify(TenantId tenant, String type, Credentials credentials) {
    return waitingRoom.call(
        tenant, () -> providers.processor(type).connect(credentials).identify());
  }

  private <T> T use(ProviderAccount account, Function<Gateway, T> call) {
    Credentials credentials = account.credentials(vault);
    try {
      return call.apply(connect(account, credentials));
    } catch (ProviderRefusal refusal) {
      if (refusal.endsAllAccess() && !account.isRejected()) {
        transactions.run(() -> markRejected(account, credentials, refusal));
      }
      throw refusal;
    }
  }

  private Gateway connect(ProviderAccount account, Credentials credentials) {
    return providers.processor(account.type()).connect(credentials);
  }

  /**
   * Also writes the call into the subject's trail. A call that a crash cuts short leaves no line.
   */
  public <S extends TenantRow & Pinned, T> T askFor(
      S subject, String purpose, Function<Gateway, T> call) {
    Answered<T> answered = askAndNote(accounts.of(subject), subject, purpose, call);
    steps.append(answered.step());
    return answered.answer();
  }

  /** An answer, and its line for the trail. */
  public record Answered<T>(T answer, Step step) {}

  /** Like {@link #askFor}, for a caller who stores the line along with what the answer changes. */
  public <T> Answered<T> askAndNote(
      ProviderAccount account, TenantRow subject, String purpose, Function<Gateway, T> call) {
    Step step = new Step(subject, Step.Kind.PROVIDER_CALL, purpose, clock.now());
    long start = System.nanoTime();
    try {
      T answer = waitingRoom.call(account.tenant(), () -> use(account, call));
      long millis = Duration.ofNanos(System.nanoTime() - start).toMillis();
      return new Answered<>(answer, step.endedWith("Answered in " + millis + " ms"));
    } catch (Postponed failure) {
      steps.append(step.endedWith(failure.getMessage()));
      throw failure;
    }
  }

  public <S extends TenantRow & Pinned> void tellFor(
      S subject, String purpose, Consumer<Gateway> call) {
    askFor(
        subject,
        purpose,
        gateway -> {
          call.accept(gateway);
          return true;
        });
  }

  public void tell(Pinned work, Consumer<Gateway> call) {
    ask(
        work,
        gateway -> {
          call.accept(gateway);
          return true;
        });
  }

  /** Takes back the mark of refused credentials, once the provider has accepted them. */
  public void markAccepted(ProviderAccount account) {
    if (account.isRejected()) {
      transactions.run(
          () -> {
            accounts.lock(account.tenant(), account.id()).markRejected(false);
            attention.withdraw(account.tenant(), account.id(), Reason.CREDENTIALS_REJECTED);
          });
    }
  }

  private void markRejected(ProviderAccount known, Credentials refused, ProviderRefusal refusal) {
    ProviderAccount account = accounts.lock(known.tenant(), known.id());
    // A new token may have been saved while the call was under way.
    if (account.credentials(vault).equals(refused)) {
      account.markRejected(true);
      attention.raise(
          account.tenant(),
          Reason.CREDENTIALS_REJECTED,
          account.id(),
          refusal.reason()
              + (account.isKnownByKey() ? "" : " for location " + account.locationId())
              + ".",
          clock.now());
    }
  }
}
