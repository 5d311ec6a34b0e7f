/**
 * Services that every feature uses: background jobs, events, tenants, the clock, encryption and
 * telemetry.
 */
@NullMarked
package io.tillhouse.payments.platform;

import org.jspecify.annotations.NullMarked;
