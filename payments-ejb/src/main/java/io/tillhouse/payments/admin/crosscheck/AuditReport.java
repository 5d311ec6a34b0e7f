package io.tillhouse.payments.admin.crosscheck;

import java.util.List;

/**
 * How much an audit checked, and every difference that it found.
 *
 * @param sinceBackup the payments that were made between a backup and its restore, and have since
 *     been recorded again. Such a payment that is still missing is listed as a difference.
 */
public record AuditReport(
    int accounts, int payments, List<Difference> differences, List<Recovered> sinceBackup) {
  /** One mismatch that the audit found. */
  public record Difference(String tenantId, String objectId, String detail) {}

  /** A payment that was missing from a restored backup and has been recovered from the provider. */
  public record Recovered(String tenantId, String objectId, String detail) {}
}
