package io.tillhouse.payments.admin.selftest;

import io.tillhouse.payments.json.ApiObject;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A self-test as the API shows it.
 *
 * @param total how many checks it runs
 * @param current the name of the check that is running
 * @param checks those that have ended, in order
 * @param standIns the providers for which a stand-in answered, such as the sandbox
 * @param report the result as plain text, once there is one
 */
public record SelfTestView(
    String id,
    String tenantId,
    Status status,
    List<String> providers,
    int total,
    @Nullable String current,
    List<CheckResult> checks,
    List<String> standIns,
    @Nullable String summary,
    @Nullable String report,
    Instant createdAt,
    @Nullable Instant finishedAt)
    implements ApiObject {
  /** A self-test has passed if no check failed, even if some were skipped. */
  public enum Status {
    RUNNING,
    PASSED,
    FAILED
  }
}
