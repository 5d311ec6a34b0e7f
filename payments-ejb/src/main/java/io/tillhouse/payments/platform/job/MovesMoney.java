package io.tillhouse.payments.platform.job;

/**
 * Marks a {@link JobEntity}, pinned to an account, whose work can move money. After a restore that
 * work may have been done already, so no timer takes it up until reconciliation has told us.
 */
public interface MovesMoney {
  /**
   * Whether the row {@code r} has to wait, in JPQL. A plan may have moved to another of its
   * tenant's accounts since the backup, so those count too, unless they can no longer be read.
   */
  String AWAITS_RECONCILIATION =
      """
      exists (select 1 from ProviderAccount a where a.tenantId = r.tenantId and a.behind = true
        and (a.id = r.accountId or a.rejected = false))""";
}
