package io.tillhouse.payments.admin.selftest;

import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.admin.selftest.CheckResult.Status;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.CallPacing;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderAccounts;
import io.tillhouse.payments.provider.selftest.AccountChecks;
import io.tillhouse.payments.provider.selftest.Check;
import io.tillhouse.payments.provider.selftest.CheckFailed;
import io.tillhouse.payments.provider.selftest.CheckSkipped;
import io.tillhouse.payments.provider.selftest.ProviderChecks;
import io.tillhouse.payments.provider.selftest.TestAccount;
import io.tillhouse.payments.store.DatabaseOutage;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.work.Postponed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Optional;

/**
 * Runs a self-test's checks one after another. It calls the adapter without {@code ProviderClient},
 * which would flag the account, or list it as needing attention, when a check meets a refusal.
 */
@ApplicationScoped
class SelfTestWorker extends Worker {
  private static final Logger LOG = System.getLogger(SelfTestWorker.class.getName());

  @Inject CheckRegistry registry;
  @Inject SelfTests selfTests;
  @Inject ProviderAccounts accounts;
  @Inject RunEnvironments environments;
  @Inject SecretCipher cipher;
  @Inject BusinessClock clock;

  SelfTestWorker() {
    super(SelfTest.class, "self_test");
  }

  @Override
  protected void work(TenantId tenant, String id) {
    SelfTest run = selfTests.get(tenant, id);
    while (run.nextStep().isPresent()) {
      run = testAccount(run, accounts.get(tenant, run.nextStep().orElseThrow().accountId()));
    }
    forgetLeaseIfDone(run);
  }

  private SelfTest testAccount(SelfTest begun, ProviderAccount stored) {
    ProviderChecks provider = registry.of(stored.type()).orElseThrow();
    RunEnvironments.Environment environment = environments.of(begun, stored, this::keepLease);
    TestAccount account =
        new TestAccount(provider, stored.credentials(cipher), savedMerchant(stored), environment);
    SelfTest run = begun;
    while (run.nextStep().filter(next -> next.accountId().equals(stored.id())).isPresent()) {
      Step step = run.nextStep().orElseThrow();
      environment.beginCheck();
      CheckResult result = CallPacing.under(environment, () -> resultOf(step, provider, account));
      run = selfTests.change(run, locked -> locked.record(step, result, clock.now()));
    }
    return run;
  }

  private static CheckResult resultOf(Step step, ProviderChecks provider, TestAccount account) {
    Check check =
        provider.all().stream()
            .filter(each -> each.name().equals(step.check()))
            .findFirst()
            .orElseGet(() -> unknown(step));
    Status status = Status.FAILED;
    String saw;
    try {
      // The key may have been replaced, or a setting changed, since the run was started.
      Check.require(provider.areForTesting(account.credentials()), "The credentials may be live.");
      saw = check.attempt().apply(account);
      status = Status.OK;
    } catch (CheckSkipped skipped) {
      status = Status.SKIPPED;
      saw = String.valueOf(skipped.getMessage());
    } catch (CheckFailed | OutcomeUnknown failure) {
      saw = String.valueOf(failure.getMessage());
    } catch (ProviderRefusal refusal) {
      if (refusal.endsAllAccess()
          && account.environment().hasFailed(AccountChecks.CREDENTIALS.name())) {
        status = Status.SKIPPED;
      }
      saw = refusal.reason();
    } catch (RuntimeException e) {
      if (e instanceof Postponed || DatabaseOutage.explains(e)) {
        throw e;
      }
      LOG.log(Level.WARNING, "The check " + step.name() + " met a fault in Tillhouse", e);
      saw =
          "Tillhouse itself failed with %s. The server's log has more."
              .formatted(e.getClass().getSimpleName());
    }
    return CheckResult.of(step, check, status, account.withoutSecrets(saw));
  }

  /** For a run that a newer release began, on another node. */
  private static Check unknown(Step step) {
    return new Check(
        step.check(),
        step.check(),
        "Not known.",
        "Not known.",
        account -> {
          throw new CheckSkipped("The release that resumed this run has no such check.");
        });
  }

  private static Optional<Gateway.Merchant> savedMerchant(ProviderAccount account) {
    return account
        .merchantId()
        .map(
            id ->
                new Gateway.Merchant(
                    id, requireNonNull(account.locationId()), account.currencies().get(0), true));
  }
}
