/** What Prometheus is told. */
@NullMarked
package io.tillhouse.payments.monitoring;

import org.jspecify.annotations.NullMarked;
