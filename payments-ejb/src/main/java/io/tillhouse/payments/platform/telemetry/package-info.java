/** What a node records of its own running: the ids on log lines, and its counters. */
@NullMarked
package io.tillhouse.payments.platform.telemetry;

import org.jspecify.annotations.NullMarked;
