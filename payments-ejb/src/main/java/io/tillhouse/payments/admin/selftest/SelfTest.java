package io.tillhouse.payments.admin.selftest;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.platform.job.JobEntity;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of the checks. Each result is committed as it comes, and so is each thing that a check
 * makes at the provider. After a crash, any node resumes with the unfinished check, and still
 * cleans up everything.
 */
@Entity
class SelfTest extends JobEntity {
  /** The {@link Step}s, as JSON. */
  private String steps;

  /** A {@link CheckResult} for each step that has ended, as JSON. */
  private String results = "[]";

  private @Nullable String sealedLeftovers;
  private @Nullable Instant finishedAt;

  protected SelfTest() {}

  SelfTest(TenantId tenant, List<Step> steps, Instant now) {
    super(Ids.next("slf"), tenant, now);
    this.steps = Json.write(steps);
    scheduleWork(now);
  }

  List<Step> steps() {
    return List.of(Json.read(steps, Step[].class));
  }

  List<CheckResult> results() {
    return List.of(Json.read(results, CheckResult[].class));
  }

  Optional<Step> nextStep() {
    return steps().stream().skip(results().size()).findFirst();
  }

  /** Does nothing if a node that took the run over has ended this step already. */
  void record(Step step, CheckResult result, Instant now) {
    if (!nextStep().equals(Optional.of(step))) {
      return;
    }
    results = Json.write(Stream.concat(results().stream(), Stream.of(result)).toList());
    if (nextStep().isEmpty()) {
      finishedAt = now;
      unschedule();
    }
  }

  LeftoversByAccount leftovers(SecretCipher cipher) {
    return sealedLeftovers == null
        ? LeftoversByAccount.NONE
        : cipher.open(id(), sealedLeftovers, LeftoversByAccount.class);
  }

  void keep(LeftoversByAccount leftovers, SecretCipher cipher) {
    sealedLeftovers = leftovers.byAccount().isEmpty() ? null : cipher.seal(id(), leftovers);
  }

  void takeOverFrom(SelfTest earlier, SecretCipher cipher, Instant realNow) {
    keep(earlier.leftovers(cipher).stillWorthTrying(realNow), cipher);
    earlier.keep(LeftoversByAccount.NONE, cipher);
  }

  SelfTestView view() {
    List<Step> all = steps();
    List<String> standIns =
        all.stream().filter(Step::standIn).map(Step::provider).distinct().toList();
    SelfTestReport report = new SelfTestReport(createdAt(), results(), standIns);
    boolean running = finishedAt == null;
    SelfTestView.Status outcome =
        report.hasFailure() ? SelfTestView.Status.FAILED : SelfTestView.Status.PASSED;
    return new SelfTestView(
        id(),
        tenant().value(),
        running ? SelfTestView.Status.RUNNING : outcome,
        all.stream().map(Step::provider).distinct().toList(),
        all.size(),
        nextStep().map(Step::name).orElse(null),
        report.checks(),
        standIns,
        running ? null : report.summary(),
        running ? null : report.text(),
        createdAt(),
        finishedAt);
  }
}
