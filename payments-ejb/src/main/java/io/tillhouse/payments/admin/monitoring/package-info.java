/** Writes the metrics that Prometheus scrapes. */
@NullMarked
package io.tillhouse.payments.admin.monitoring;

import org.jspecify.annotations.NullMarked;
