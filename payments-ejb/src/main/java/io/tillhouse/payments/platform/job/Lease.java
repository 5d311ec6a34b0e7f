package io.tillhouse.payments.platform.job;

import io.tillhouse.payments.store.TenantId;
import java.time.Instant;

/**
 * The right to work on one row until a given time. If the holder dies, the lease simply expires.
 */
record Lease(TenantId tenant, String id, Instant until, int tries) {}
