/**
 * The adapter for Surge, which only sends webhooks: its signature, and its events about instalment
 * plans.
 */
@NullMarked
package io.tillhouse.payments.provider.surge;

import org.jspecify.annotations.NullMarked;
