/**
 * The adapter for Axra, which only sends webhooks: its signature, and its card and collection
 * events.
 */
@NullMarked
package io.tillhouse.payments.provider.axra;

import org.jspecify.annotations.NullMarked;
