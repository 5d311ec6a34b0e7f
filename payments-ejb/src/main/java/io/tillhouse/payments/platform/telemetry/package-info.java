/** What a node records about itself: the ids on log lines, and its counters. */
@NullMarked
package io.tillhouse.payments.platform.telemetry;

import org.jspecify.annotations.NullMarked;
