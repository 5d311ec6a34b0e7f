/** What Prometheus is told. */
@NullMarked
package io.tillhouse.payments.admin.monitoring;

import org.jspecify.annotations.NullMarked;
