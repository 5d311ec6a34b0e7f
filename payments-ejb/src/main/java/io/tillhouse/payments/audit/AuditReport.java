package io.tillhouse.payments.audit;

import java.util.List;

/** What an audit looked at, and everything that it found amiss. */
public record AuditReport(int accounts, int payments, List<Difference> differences) {
  /** One thing that does not agree. */
  public record Difference(String tenantId, String objectId, String detail) {}
}
