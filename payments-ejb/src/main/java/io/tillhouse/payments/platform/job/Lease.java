package io.tillhouse.payments.platform.job;

import io.tillhouse.payments.store.TenantId;
import java.time.Instant;

/** The right to work on one row until a time. If its holder dies, the time passes. */
record Lease(TenantId tenant, String id, Instant until, int tries) {}
