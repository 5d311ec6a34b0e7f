package io.tillhouse.payments.admin.crosscheck;

import java.util.List;

/**
 * What an audit looked at, and everything that it found amiss.
 *
 * @param sinceBackup the payments made between a restored backup and its restore that are recorded
 *     again. One that is not is a difference.
 */
public record AuditReport(
    int accounts, int payments, List<Difference> differences, List<Recovered> sinceBackup) {
  /** One thing that does not agree. */
  public record Difference(String tenantId, String objectId, String detail) {}

  /** One payment that has been learnt of from the provider. */
  public record Recovered(String tenantId, String objectId, String detail) {}
}
