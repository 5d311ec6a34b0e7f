package io.tillhouse.payments.admin.selftest;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.platform.tenant.Tenants;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.Provider;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderAccounts;
import io.tillhouse.payments.provider.account.ProviderRegistry;
import io.tillhouse.payments.provider.selftest.AccountChecks;
import io.tillhouse.payments.provider.selftest.Cleanup;
import io.tillhouse.payments.provider.selftest.ProviderChecks;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Starts a self-test, which then runs in the background. */
@Stateless
public class SelfTestService {
  private static final Set<String> ALWAYS_RUN =
      Set.of(AccountChecks.CREDENTIALS.name(), Cleanup.CHECK.name());

  @Inject CheckRegistry registry;
  @Inject ProviderRegistry providers;
  @Inject ProviderAccounts accounts;
  @Inject Tenants tenants;
  @Inject SelfTests selfTests;
  @Inject SelfTestWorker worker;
  @Inject Transactions transactions;
  @Inject SecretCipher cipher;
  @Inject BusinessClock clock;

  /** A tenant runs one self-test at a time. Asking for the same one again gives the running one. */
  public SelfTestView start(NewSelfTest request) {
    TenantId tenant = new TenantId(request.tenantId());
    if (tenants.get(tenant).isLive()) {
      throw Errors.INVALID_STATE.at(
          "tenant_id",
          "The self-test makes charges, so it refuses live credentials. Run it on a test tenant.");
    }
    List<Step> steps = chosen(request.checks(), stepsFor(tenant, request.provider()));
    tenants.lock(tenant);
    Optional<SelfTest> running = selfTests.running(tenant);
    if (running.isPresent()) {
      if (!running.get().steps().equals(steps)) {
        throw Errors.INVALID_STATE.because("Another self-test is running. Wait for it to end.");
      }
      return running.get().view();
    }
    SelfTest run = new SelfTest(tenant, steps, clock.now());
    selfTests
        .lockWithLeftovers(tenant)
        .ifPresent(earlier -> run.takeOverFrom(earlier, cipher, clock.realNow()));
    transactions.afterCommit(() -> worker.wake(tenant));
    return selfTests.add(run).view();
  }

  /** The tenant's connected providers that have checks, in order of precedence. */
  public List<Provider> testable(TenantId tenant) {
    return connected(tenant).stream().map(account -> providers.get(account.type())).toList();
  }

  private List<Step> stepsFor(TenantId tenant, @Nullable String type) {
    if (type != null && registry.of(providers.chosen(type).type()).isEmpty()) {
      throw Errors.CAPABILITY_NOT_SUPPORTED.at(
          "provider", providers.get(type).name() + " has no self-test.");
    }
    List<Step> steps =
        connected(tenant).stream()
            .filter(account -> type == null || account.type().equals(type))
            .flatMap(this::stepsOn)
            .toList();
    if (steps.isEmpty()) {
      throw Errors.PROVIDER_NOT_CONFIGURED.because(
          "Connect a test account first, in the console under Providers.");
    }
    return steps;
  }

  private Stream<Step> stepsOn(ProviderAccount account) {
    ProviderChecks provider = registry.of(account.type()).orElseThrow();
    if (!provider.areForTesting(account.credentials(cipher))) {
      throw Errors.INVALID_STATE.at(
          "provider",
          "The self-test makes charges, so it refuses credentials that may be live, as those for %s may."
              .formatted(provider.provider().name()));
    }
    return provider.all().stream()
        .map(check -> new Step(account.id(), account.type(), check.name(), provider.isStandIn()));
  }

  /** A name with no provider in it means that check of each provider. */
  private static List<Step> chosen(@Nullable List<String> names, List<Step> all) {
    if (names == null || names.isEmpty()) {
      return all;
    }
    for (String name : names) {
      if (all.stream().noneMatch(step -> step.isNamed(name))) {
        throw Errors.INVALID_FIELD.at(
            "checks", "checks must be among " + all.stream().map(Step::check).distinct().toList());
      }
    }
    Predicate<Step> named = step -> names.stream().anyMatch(step::isNamed);
    Set<String> types = all.stream().filter(named).map(Step::provider).collect(Collectors.toSet());
    return all.stream()
        .filter(
            named.or(step -> types.contains(step.provider()) && ALWAYS_RUN.contains(step.check())))
        .toList();
  }

  private List<ProviderAccount> connected(TenantId tenant) {
    return accounts.allCurrent(tenant).stream()
        .filter(account -> registry.of(account.type()).isPresent())
        .sorted(Comparator.comparingInt(account -> providers.get(account.type()).precedence()))
        .toList();
  }
}
